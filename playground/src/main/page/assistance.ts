// Problems, completion and tooltips in the editor. All three come from the front end.
import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { type LintSource, linter } from "@codemirror/lint";
import { hoverTooltip, keymap } from "@codemirror/view";
import { Background, messageOf, Stopped } from "./background.ts";
import { html } from "./dom.ts";
import { isInProse, NAME } from "./highlighting.ts";
import { showVerdicts, verdictGutter } from "./verdicts.ts";

const checker = new Background();

/** Ends a check that is still at work on an earlier text. */
export function abandonCheck(): void {
  if (performance.now() - checkStarted > PATIENCE_MILLISECONDS) {
    checker.stop();
  }
}

/** Starting a worker takes about as long. */
const PATIENCE_MILLISECONDS = 500;
let checkStarted = 0;

const problems: LintSource = async (view) => {
  const { doc } = view.state;
  abandonCheck();
  checkStarted = performance.now();
  try {
    const check = await checker.call("check", doc.toString());
    if (view.state.doc === doc) {
      view.dispatch({ effects: showVerdicts.of(check.verdicts) });
    }
    return check.problems;
  } catch (error) {
    return error instanceof Stopped
      ? []
      : [{ from: 0, to: 0, severity: "warning", message: messageOf(error) }];
  }
};

const names: CompletionSource = async (context) => {
  const word = context.matchBefore(NAME);
  if (
    isInProse(context.state, context.pos) ||
    (!context.explicit && (word?.text.length ?? 0) < 2)
  ) {
    return null;
  }
  const known = await checker
    .call("names", context.state.doc.toString(), context.pos)
    .catch(() => undefined);
  const labels = new Set([...(known?.variables ?? []), ...(known?.definitions ?? [])]);
  return {
    from: word?.from ?? context.pos,
    options: [...labels].map((label) => ({
      label,
      boost: known?.variables.includes(label) ? 1 : 0,
    })),
  };
};

const synopsis = hoverTooltip(async (view, pos) => {
  const found = await checker
    .call("synopsis", view.state.doc.toString(), pos)
    .catch(() => undefined);
  if (found?.source === undefined) {
    return null;
  }
  const dom = html("div", { class: "synopsis" }, html("pre", {}, found.source));
  if (found.value !== undefined) {
    dom.append(html("pre", { class: "reading" }, `== ${found.value}`));
  }
  if (found.type !== undefined) {
    dom.append(html("pre", { class: "type" }, `: ${found.type}`));
  }
  return { pos, above: true, create: () => ({ dom }) };
});

export const assistance = [
  linter(problems, { delay: 300 }),
  verdictGutter,
  // With nothing selected at first, Enter after a whole name still ends the line.
  autocompletion({ override: [names], selectOnOpen: false, icons: false, interactionDelay: 0 }),
  keymap.of([
    {
      key: "Tab",
      run: (view) =>
        (selectedCompletion(view.state) !== null || moveCompletionSelection(true)(view)) &&
        acceptCompletion(view),
    },
  ]),
  synopsis,
];
