import { EditorView } from "@codemirror/view";
import { isInProse } from "./highlighting.ts";

/** A line up to the end of its only backslash's parameters. With more backslashes it may be LaTeX. */
const BINDER = /^([^\\]*)(\\(?:lambda[ ~]+)?)(?:(?!λ)[\p{L}\p{N}\p{M}_'? ])+$/u;

/** Makes `\x` and `\lambda x` into `λx` when the dot is typed. A proof has arrows, and so keeps its backslashes. */
export const lambdaKey = EditorView.inputHandler.of((view, at, to, text) => {
  const line = view.state.doc.lineAt(at);
  const [, before, backslash] =
    (text === "." && BINDER.exec(view.state.sliceDoc(line.from, at))) || [];
  if (before === undefined || backslash === undefined || isInProse(view.state, at)) {
    return false;
  }
  const from = line.from + before.length;
  view.dispatch({
    changes: [
      { from, to: from + backslash.length, insert: "λ" },
      { from: at, to, insert: "." },
    ],
    selection: { anchor: at - backslash.length + "λ.".length },
    scrollIntoView: true,
    userEvent: "input.type",
  });
  return true;
});
