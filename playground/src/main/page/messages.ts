import { button, html } from "./dom.ts";
import type { Message, Program } from "./protocol.ts";

const TEXTBOOK = { label: "Use textbook notation", change: { syntax: "textbook" } } as const;

/** The remedies that can be applied with one press. */
const REMEDIES: Record<string, { label: string; change: Partial<Program> }> = {
  NORMAL_ORDER: { label: "Use normal order", change: { strategy: "normal" } },
  ONE_LETTER_NAMES: TEXTBOOK,
  TEXTBOOK_SYNTAX: TEXTBOOK,
};

/** An error or a warning. Its details may be long, so they scroll, and the hint stays in view. */
export function message(
  { text, remedy }: Message,
  severity: "error" | "warning",
  onRemedy: (change: Partial<Program>) => void,
): HTMLElement {
  const [headline = "", ...details] = text.trimEnd().split("\n");
  const hint = details.at(-1)?.startsWith("hint: ") ? details.pop() : undefined;
  const box = html("div", { class: `message ${severity}` }, html("pre", {}, headline));
  if (details.length > 0) {
    box.append(html("pre", { class: "details", tabindex: 0 }, details.join("\n")));
  }
  if (hint !== undefined) {
    box.append(html("pre", { class: "hint" }, hint));
  }
  const offered = REMEDIES[remedy ?? ""];
  if (offered !== undefined) {
    box.append(button({ class: "remedy" }, () => onRemedy(offered.change), offered.label));
  }
  return box;
}
