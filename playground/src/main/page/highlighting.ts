import {
  HighlightStyle,
  StreamLanguage,
  syntaxHighlighting,
  syntaxTree,
} from "@codemirror/language";
import type { EditorState } from "@codemirror/state";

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

export const highlighting = [language, syntaxHighlighting(colours)];
