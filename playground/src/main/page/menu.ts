import { button, byId, html } from "./dom.ts";
import { allDrafts, type Draft } from "./drafts.ts";
import { EXAMPLES } from "./examples.ts";
import type { Program } from "./protocol.ts";

function titleOf({ text, savedAt }: Draft): string {
  const lines = text.split("\n").map((line) => line.trim());
  const code = lines.find((line) => line !== "" && !/^(?:--|#)/.test(line)) ?? text.trim();
  const when = new Date(savedAt).toLocaleString(undefined, {
    dateStyle: "short",
    timeStyle: "short",
  });
  return `${[...code].slice(0, 32).join("")} (${when})`;
}

/** The list of examples and of the user's own texts. */
export function setUpMenu(
  onExample: (example: Program) => void,
  onDraft: (draft: Draft) => void,
): void {
  const menu = byId("menu", HTMLElement);
  const item = (title: string, action: () => void) => {
    const choose = () => {
      menu.hidePopover();
      action();
    };
    return button({}, choose, title);
  };
  menu.addEventListener("beforetoggle", (event) => {
    if (event.newState === "open") {
      const drafts = allDrafts().map((draft) => item(titleOf(draft), () => onDraft(draft)));
      menu.replaceChildren(
        html("h2", {}, "Examples"),
        ...[...EXAMPLES].map(([title, example]) => item(title, () => onExample(example))),
        ...(drafts.length > 0 ? [html("h2", {}, "Your texts"), ...drafts] : []),
      );
    }
  });
}
