// Which subterms are highlighted, the same in the text and in the picture, and the caption that
// explains them.
import { counted, html, shortened } from "./dom.ts";
import type { Move, Renaming } from "./protocol.ts";
import type { Term } from "./term.ts";

const MAX_QUOTED = 60;

export function positionOf(target: EventTarget | null): number | undefined {
  const position =
    target instanceof Element
      ? target.closest("[data-subterm]")?.getAttribute("data-subterm")
      : null;
  return position ? Number(position) : undefined;
}

/** What the pointer or the keyboard is on, and the move that a click there would make. */
export interface Pointing {
  position: number | undefined;
  move: Move;
}

export function chosenBy(term: Term, { position, move }: Pointing): number | undefined {
  return position === undefined ? undefined : term.choiceAround(position, move);
}

export function emphasise(within: Element, term: Term, pointing: Pointing): void {
  const pointed = pointing.position;
  const chosen = chosenBy(term, pointing) ?? term.anatomy.next;
  const isApplied = chosen !== undefined && term.at(chosen).kind === "application";
  const [lambda, argument] = isApplied ? term.partsOf(chosen) : [chosen];
  const binder =
    pointed === undefined || term.at(pointed).kind === "abstraction"
      ? pointed
      : term.at(pointed).binder;
  const isCopy = new Uint8Array(term.anatomy.subterms.length);
  for (const copy of term.anatomy.latest?.copies ?? []) {
    isCopy.fill(1, copy, copy + term.at(copy).size);
  }
  for (const element of within.querySelectorAll("[data-subterm]")) {
    const position = Number(element.getAttribute("data-subterm"));
    const boundBy = term.at(position).binder;
    const { classList } = element;
    classList.toggle("function", lambda !== undefined && term.contains(lambda, position));
    classList.toggle("argument", argument !== undefined && term.contains(argument, position));
    classList.toggle("parameter", lambda !== undefined && boundBy === lambda);
    classList.toggle("copy", isCopy[position] === 1);
    classList.toggle("linked", binder !== undefined && (position === binder || boundBy === binder));
  }
}

function quoted(text: string, className = ""): HTMLElement {
  return html("code", { class: className }, shortened(text, MAX_QUOTED));
}

const NO_CHOICE: Record<Move, string> = {
  beta: "No redex is left.",
  eta: "Nothing here has the form λx. f x.",
  unfold: "There is no name or numeral to unfold.",
};

function applying(lambda: string, argument: string): (Node | string)[] {
  return ["apply ", quoted(lambda, "function"), " to ", quoted(argument, "argument")];
}

/** What a click would do where the pointer is, or else what Step will. */
export function describeNext(term: Term, pointing: Pointing): (Node | string)[] {
  const clicked = chosenBy(term, pointing);
  const { choices, next, upcoming, stopsShort } = term.anatomy;
  const isName = (position: number) => term.partsOf(position).length === 0;
  if (clicked !== undefined && (clicked !== next || isName(clicked) || pointing.move !== "beta")) {
    const [lambda, argument] = term.partsOf(clicked);
    return lambda === undefined || argument === undefined
      ? [
          "Click: ",
          isName(clicked) ? "unfold " : "η-reduce ",
          quoted(term.textOf(clicked), "function"),
        ]
      : ["Click: ", ...applying(term.textOf(lambda), term.textOf(argument))];
  } else if (pointing.move === "beta" && next !== undefined) {
    return [
      "Next: ",
      ...(isName(next) ? ["inside ", quoted(term.textOf(next)), ", "] : []),
      ...(upcoming ? applying(upcoming.function, upcoming.argument) : ["apply a function"]),
    ];
  } else if (choices[pointing.move].length > 0) {
    return [
      `${pointing.move === "beta" ? "The strategy stops here. " : ""}Click a part that is underlined.`,
    ];
  }
  return pointing.move === "beta" && stopsShort
    ? ["The strategy stops here. A redex is left inside a name; unfold that to reach it."]
    : [NO_CHOICE[pointing.move]];
}

export function describeLatest(term: Term): (Node | string)[] {
  const { latest } = term.anatomy;
  const copy = latest?.copies[0];
  if (latest === undefined) {
    return [];
  } else if (copy === undefined) {
    return ["Last: ", quoted(latest.name), " was not used, so the argument is gone"];
  }
  const how = {
    beta: ` in ${counted(latest.copies.length, "place")}`,
    eta: ", as it only handed its argument on",
    unfold: ", by its definition",
  }[latest.move];
  return ["Last: ", quoted(latest.name), " became ", quoted(term.textOf(copy), "copy"), how];
}

function describeRenaming({ from, to, own, wouldCapture }: Renaming): (Node | string)[] {
  const [old, now] = [quoted(`λ${from}`), quoted(`λ${to}`)];
  if (to === own) {
    return [old, " is called ", now, " again, as there is nothing left for it to capture"];
  } else if (from === own && wouldCapture) {
    return [old, " was renamed to ", now, ", or it would have captured another ", quoted(own)];
  }
  const why = wouldCapture
    ? ["; as ", quoted(`λ${own}`), " it would capture another ", quoted(own)]
    : [];
  return [old, " is now written ", now, ...why];
}

export function describeRenamings(all: Renaming[]): (Node | string)[] {
  return all.flatMap((renaming, index) => [index > 0 ? ". " : "", ...describeRenaming(renaming)]);
}
