import { button, byId, counted, html, shortened } from "./dom.ts";
import { allDrafts, type Draft, deleteDraft, heldDraft, renameDraft, unstored } from "./drafts.ts";
import { EXAMPLES } from "./examples.ts";
import { PLAIN, type Program } from "./protocol.ts";

const BLANK: Program = { ...PLAIN, text: "" };

function linesOf({ text }: Draft): string[] {
  const lines = text.split("\n").map((line) => line.trim());
  const code = lines.filter((line) => line !== "" && !/^(?:--|#)/.test(line));
  return (code.length > 0 ? code : [text.trim()]).map((line) => shortened(line, 32));
}

function titleOf(draft: Draft): string {
  const lesson = LESSONS.find(({ id }) => id === draft.lesson);
  return draft.name ?? (lesson ? `Answer: ${lesson.title}` : (linesOf(draft)[0] ?? ""));
}

/** Texts that come from one example begin alike, so the last line is shown too. */
function detailsOf(draft: Draft): string {
  const lines = linesOf(draft);
  const when = new Date(draft.savedAt).toLocaleString(undefined, {
    dateStyle: "short",
    timeStyle: "medium",
  });
  const extent = lines.length > 1 ? `${counted(lines.length, "line")}, to ${lines.at(-1)} · ` : "";
  return extent + (unstored.has(draft.key) ? "not stored" : when);
}

export interface MenuListener {
  onOpen(text: Program, draft?: Draft): void;
  onDraftsChange(): void;
}

/** The list of examples and of the user's own texts. */
export function setUpMenu({ onOpen, onDraftsChange }: MenuListener): void {
  const menu = byId("menu", HTMLElement);
  const item = (text: Program, draft: Draft | undefined, ...label: (Node | string)[]) => {
    const choose = () => {
      menu.hidePopover();
      onOpen(text, draft);
    };
    return button({ class: "item" }, choose, ...label);
  };
  const rowOf = (draft: Draft) => {
    const title = titleOf(draft);
    const rename = () => {
      const name = prompt("A name for this text:", title);
      if (name !== null) {
        renameDraft(draft, name);
        fill();
      }
    };
    const remove = () => {
      if (confirm(`Delete “${title}”? This cannot be undone.`)) {
        const isOnShow = heldDraft()?.key === draft.key;
        deleteDraft(draft);
        if (isOnShow) {
          onOpen(BLANK);
        }
        fill();
      }
    };
    return html(
      "div",
      { class: "draft" },
      item(draft, draft, `${title} `, html("small", { class: "note" }, detailsOf(draft))),
      button({ "aria-label": `Rename ${title}` }, rename, "Rename"),
      button({ "aria-label": `Delete ${title}` }, remove, "Delete"),
    );
  };
  const fill = () => {
    onDraftsChange();
    menu.replaceChildren(
      html("h2", {}, "Your texts"),
      item(BLANK, undefined, "New text"),
      ...allDrafts().map(rowOf),
      html("h2", {}, "Examples"),
      html(
        "div",
        { class: "examples" },
        ...[...EXAMPLES].map(([title, example]) => item(example, undefined, title)),
      ),
    );
  };
  menu.addEventListener("beforetoggle", ({ newState }) => newState === "open" && fill());
}
