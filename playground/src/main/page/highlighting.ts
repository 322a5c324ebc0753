import {
  HighlightStyle,
  StreamLanguage,
  syntaxHighlighting,
  syntaxTree,
} from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

export const NAME = /(?:(?!λ)[\p{L}\p{N}\p{M}_'?])+(?:-(?:(?!λ)[\p{L}\p{N}\p{M}_'?])+)*/u;
const NAME_HERE = new RegExp(`^${NAME.source}`, "u");

/** A rough tokenizer, for colours only. The real parser is in the front end. */
const language = StreamLanguage.define({
  startState: () => ({ inParameters: false, inComment: false }),
  token(stream, state) {
    if (state.inComment || stream.match("{-")) {
      state.inComment = !stream.match(/^.*?-\}/);
      if (state.inComment) {
        stream.skipToEnd();
      }
      return "comment";
    }
    const startsLine = stream.sol();
    if (stream.match(/^(?:--|#).*/)) {
      return "comment";
    } else if (stream.match(/^"(?:\\.|[^"\\])*"?/)) {
      return "string";
    } else if (stream.match(/^[λ\\]/)) {
      state.inParameters = true;
      return "keyword";
    } else if (stream.match(/^(?:\.|->|=>|[→↦])/)) {
      state.inParameters = false;
      return "keyword";
    } else if (stream.match(/^(?:=[a-z*~:]{1,4}>|<[a-z*]{1,2}=|:?==?|[≔≜≝≡])/)) {
      return "operator";
    } else if (!stream.match(NAME_HERE)) {
      stream.next();
      return null;
    }
    const word = stream.current();
    if (/^(?:let|in)$/.test(word) || (startsLine && /^(?:assert|import|eval|conf)$/.test(word))) {
      return "keyword";
    } else if (state.inParameters) {
      return "variableName.local";
    } else if (startsLine && stream.match(/^[^=()λ\\#"]*(?:=(?![=>])|[≔≜≝≡])/, false)) {
      return "variableName.definition";
    }
    return /^\d+$/.test(word) ? "number" : "variableName";
  },
  languageData: { commentTokens: { line: "--" }, closeBrackets: { brackets: ["(", "["] } },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, class: "token-comment" },
  { tag: [tags.string, tags.number], class: "token-literal" },
  { tag: [tags.keyword, tags.operator], class: "token-keyword" },
  { tag: tags.local(tags.variableName), class: "token-parameter" },
  { tag: tags.definition(tags.variableName), class: "token-definition" },
]);

export function isInProse(state: EditorState, position: number): boolean {
  const { name, from, to } = syntaxTree(state).resolveInner(position, -1);
  const hasEnded =
    position === to && /^(?:"(?:\\.|[^"\\])*"|\{-.*-\})$/.test(state.sliceDoc(from, to));
  return (name === "comment" || name === "string") && !hasEnded;
}

/**
 * Tells a text that looks like proofs for Elsa, which has no λ, so that a backslash is left as
 * typed. lc reads a backslash too, so a wrong guess is harmless.
 */
const LIKE_PROOFS = /^(?:let |(?:eval|conf)\s+\S+\s*:)/m;

/** What to put in place of so many characters before the cursor, and of the one that is typed. */
function replacementFor(before: string, typed: string): [number, string] | undefined {
  // In LaTeX's \lambda and \, the backslash has become a λ already.
  if (before.endsWith("λlambda") && [" ", "~"].includes(typed)) {
    return ["lambda".length, ""];
  } else if (before.endsWith("λ") && [",", ";"].includes(typed)) {
    return [1, " "];
  }
  return typed === "\\" ? [0, "λ"] : undefined;
}

const lambdaKey = EditorView.inputHandler.of((view, at, to, text) => {
  const found = replacementFor(view.state.sliceDoc(Math.max(0, at - 7), at), text);
  if (!found || isInProse(view.state, at) || LIKE_PROOFS.test(view.state.doc.toString())) {
    return false;
  }
  const [from, insert] = [at - found[0], found[1]];
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + insert.length },
    userEvent: "input.type",
  });
  return true;
});

export const highlighting = [language, syntaxHighlighting(colours), lambdaKey];
