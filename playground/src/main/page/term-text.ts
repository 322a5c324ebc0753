import { html } from "./dom.ts";
import type { Move } from "./protocol.ts";
import type { Term } from "./term.ts";

/**
 * Writes a term's text as a flat row of pieces, each marked with its subterm. Nested elements would
 * not do, as terms nest deeper than a browser allows.
 */
export function writeTerm(term: Term, move: Move): HTMLElement[] {
  const { text, anatomy } = term;
  const owners = new Int32Array(text.length);
  anatomy.subterms.forEach(({ start, end }, position) => {
    const brackets = text[start - 1] === "(" && text[end] === ")" ? 1 : 0;
    owners.fill(position, start - brackets, end + brackets);
  });
  // The keyboard reaches a redex at the start of its function, which no other redex shares.
  const handles = new Map(
    anatomy.choices[move].map((at) => [term.at(at).kind === "application" ? at + 1 : at, at]),
  );
  const pieces: HTMLElement[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    const position = owners[start] ?? 0;
    const { kind, start: ownStart } = term.at(position);
    const label = kind === "application" ? 0 : term.labelOf(position).length;
    const isLabel = label > 0 && start === ownStart;
    end = start + (isLabel ? label : 1);
    while (!isLabel && owners[end] === position && end !== ownStart) {
      end++;
    }
    const piece = html(
      "span",
      { "data-subterm": position, class: isLabel ? kind : "mark" },
      text.slice(start, end),
    );
    const choice = handles.get(position);
    if (isLabel && choice !== undefined) {
      const verb = term.partsOf(choice).length === 0 ? "Unfold" : "Reduce";
      piece.tabIndex = 0;
      piece.role = "button";
      piece.title = `${verb} ${term.textOf(choice).slice(0, 80)}`;
    }
    pieces.push(piece);
  }
  return pieces;
}
