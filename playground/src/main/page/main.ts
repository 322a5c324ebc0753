import { Course, storedPlace } from "./course.ts";
import { setUpDefinitions } from "./definitions.ts";
import { setUpDivider } from "./divider.ts";
import { byId, onPress, setAvailable } from "./dom.ts";
import {
  allDrafts,
  type Draft,
  draftToResume,
  heldDraft,
  hold,
  saveDraft,
  type Text,
  unstored,
} from "./drafts.ts";
import { Editor } from "./editor.ts";
import { WELCOME } from "./examples.ts";
import { fragmentOf, programIn } from "./link.ts";
import { setUpMenu } from "./menu.ts";
import { announce, copy } from "./notices.ts";
import { type Program, settingsOf } from "./protocol.ts";
import { Results } from "./results.ts";
import { Stepper } from "./stepper.ts";

/** An edited program runs again once typing has paused for this long. */
const PAUSE_MILLISECONDS = 800;

const strategy = byId("strategy", HTMLSelectElement);
const normalize = byId("normalize", HTMLInputElement);
const syntax = byId("syntax", HTMLSelectElement);
const stopButton = onPress("stop", stop);
const stepper = new Stepper(showWhetherBusy);
const results = new Results({
  onBusyChange: showWhetherBusy,
  onChoose: (program, statement) => stepper.open(program, statement),
  onRemedy: (change) => {
    showSettings({ ...current(), ...change });
    onSettingsChange();
  },
});
const editor = new Editor(byId("editor", HTMLElement), onEdit);
const course = new Course({
  current,
  open,
  replace: (text) => editor.replace(text),
  release: () => hold(undefined),
});
let pendingRun: number | undefined;

function current(): Program {
  return {
    text: editor.text,
    ...settingsOf({ strategy: strategy.value, normalize: normalize.checked, syntax: syntax.value }),
  };
}

function showSettings(program: Program): void {
  strategy.value = program.strategy;
  normalize.checked = program.normalize;
  syntax.value = program.syntax;
}

function setFragment(fragment: string): void {
  if (location.hash !== fragment) {
    history.replaceState(null, "", location.pathname + location.search + fragment);
  }
}

function save(): void {
  saveDraft({ ...current(), lesson: course.answered?.id });
  // The address is the only other place that outlives a reload.
  setFragment(unstored.has(heldDraft()?.key ?? "") ? fragmentOf(current()) : "");
  showWhetherStored();
}

function showWhetherStored(): void {
  byId("unstored", HTMLElement).hidden = unstored.size === 0;
}

function onEdit(): void {
  results.markStale();
  stepper.close("stale");
  course.onEdited();
  save();
  window.clearTimeout(pendingRun);
  pendingRun = window.setTimeout(run, PAUSE_MILLISECONDS);
}

function onSettingsChange(): void {
  if (heldDraft()) {
    save();
  } else {
    setFragment(fragmentOf(current()));
  }
  run();
}

function run(): void {
  window.clearTimeout(pendingRun);
  normalize.disabled = !["value", "name"].includes(strategy.value);
  editor.syntax = current().syntax;
  results.run(current());
}

function stop(): void {
  results.background.stop();
  stepper.stop();
}

function showWhetherBusy(): void {
  setAvailable(
    stopButton,
    results.background.isBusy || stepper.background.isBusy || stepper.isPlaying,
  );
}

/**
 * Shows a text. It is one of the user's drafts, or else a link or example, which the page's address
 * then holds.
 */
function open(text: Text, draft?: Draft): void {
  setFragment(
    (draft ? unstored.has(draft.key) : !text.lesson && text.text !== "") ? fragmentOf(text) : "",
  );
  show(text, draft);
}

function show(text: Text, draft?: Draft): void {
  hold(draft);
  editor.open(text.text);
  showSettings(text);
  course.onOpened(text);
  results.forgetChoice();
  run();
}

function openAddress(): void {
  const linked = programIn(location.hash);
  const draft = linked ? undefined : draftToResume();
  show(linked ?? draft ?? WELCOME, draft);
  showWhetherStored();
  if (linked && allDrafts().length > 0) {
    announce("Your other texts are under Open.");
  }
}

for (const setting of [strategy, normalize, syntax]) {
  setting.addEventListener("change", onSettingsChange);
}
onPress("run", run);
onPress("lambda", () => editor.insert("λ"));
onPress("share", () => copy(location.href.replace(/#.*/s, "") + fragmentOf(current()), "The link"));
setUpMenu({ onOpen: open, onDraftsChange: showWhetherStored });
setUpDefinitions(current, (name) => editor.insertName(name));
setUpDivider("editor-divider");
setUpDivider("program-divider");
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    run();
  } else if (event.key === "Escape") {
    stop();
  }
});
window.addEventListener("hashchange", openAddress);
window.addEventListener("beforeunload", (event) => {
  // The address holds the text on show, but no other.
  if ([...unstored.keys()].some((key) => key !== heldDraft()?.key)) {
    event.preventDefault();
  }
});
const place = storedPlace();
openAddress();
course.restore(place, location.hash === "");
