// Problems, completion and tooltips in the editor. All three come from the front end.
import {
  acceptCompletion,
  autocompletion,
  type CompletionSource,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { type LintSource, linter } from "@codemirror/lint";
import { type EditorState, StateEffect, StateField } from "@codemirror/state";
import { hoverTooltip, keymap } from "@codemirror/view";
import { Background, messageOf, Stopped } from "./background.ts";
import { html } from "./dom.ts";
import { isInProse, NAME } from "./highlighting.ts";
import { PLAIN, type Program } from "./protocol.ts";
import { showVerdicts, verdictGutter } from "./verdicts.ts";

const checker = new Background();

export const setSyntax = StateEffect.define<Program["syntax"]>();

const syntax = StateField.define<Program["syntax"]>({
  create: () => PLAIN.syntax,
  update: (old, { effects }) => effects.find((effect) => effect.is(setSyntax))?.value ?? old,
});

function programOf(state: EditorState): Program {
  return { ...PLAIN, text: state.doc.toString(), syntax: state.field(syntax) };
}

/** Ends a check that is still at work on an earlier text. */
export function abandonCheck(): void {
  if (checksUnderWay > 0 && performance.now() - checkStarted > PATIENCE_MILLISECONDS) {
    checker.stop();
  }
}

/** How long a check may run before it is abandoned. Starting a new worker takes about as long. */
const PATIENCE_MILLISECONDS = 500;
let checkStarted = 0;
let checksUnderWay = 0;

/** Abandoning a check ends the questions that wait behind it too, so those are asked again. */
async function answerOf<T>(ask: () => Promise<T>): Promise<T | undefined> {
  try {
    return await ask();
  } catch (error) {
    return error instanceof Stopped ? answerOf(ask) : undefined;
  }
}

const problems: LintSource = async (view) => {
  const { doc } = view.state;
  abandonCheck();
  checkStarted = performance.now();
  checksUnderWay++;
  try {
    const check = await checker.call("check", programOf(view.state));
    if (view.state.doc === doc) {
      view.dispatch({ effects: showVerdicts.of(check.verdicts) });
    }
    return check.problems;
  } catch (error) {
    return error instanceof Stopped
      ? []
      : [{ from: 0, to: 0, severity: "warning", message: messageOf(error) }];
  } finally {
    checksUnderWay--;
  }
};

const names: CompletionSource = async (context) => {
  const word = context.matchBefore(NAME);
  if (
    isInProse(context.state, context.pos) ||
    (!context.explicit && context.state.field(syntax) !== "lc") ||
    (!context.explicit && (word?.text.length ?? 0) < 2)
  ) {
    return null;
  }
  const known = await answerOf(() => checker.call("names", programOf(context.state), context.pos));
  if (!context.view?.hasFocus) {
    // The user has left meanwhile, and nothing would close the list.
    return null;
  }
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
  const found = await answerOf(() => checker.call("synopsis", programOf(view.state), pos));
  if (found?.source === undefined || !view.dom.matches(":hover")) {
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
  syntax,
  linter(problems, {
    delay: 300,
    needsRefresh: ({ startState, state }) => startState.field(syntax) !== state.field(syntax),
  }),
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
