import { button, html } from "./dom.ts";
import type { Program } from "./protocol.ts";

/** The hints that can be followed with one press, by the words in which the front end gives them. */
const REMEDIES: [words: string, label: string, change: Partial<Program>][] = [
  ["choose normal order", "Use normal order", { strategy: "normal" }],
  ["switch on one-letter", "Use one-letter names", { syntax: "compact" }],
];

/** An error or a warning. Its details may be long, so they scroll, and the hint stays in view. */
export function message(
  text: string,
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
  for (const [, label, change] of REMEDIES.filter(([words]) => hint?.includes(words))) {
    box.append(button({ class: "remedy" }, () => onRemedy(change), label));
  }
  return box;
}
