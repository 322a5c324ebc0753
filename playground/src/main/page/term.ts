import type { Anatomy, Move, Subterm } from "./protocol.ts";

/** A term that is on show: its text, and the subterms in it, by their positions. */
export class Term {
  constructor(
    readonly text: string,
    readonly anatomy: Anatomy,
  ) {}

  at(position: number): Subterm {
    const subterm = this.anatomy.subterms[position];
    if (subterm === undefined) {
      throw new RangeError(`there is no subterm ${position}`);
    }
    return subterm;
  }

  textOf(position: number): string {
    return this.text.slice(this.at(position).start, this.at(position).end);
  }

  /** A body, or a function and its argument. */
  partsOf(position: number): number[] {
    const { kind } = this.at(position);
    if (kind === "application") {
      return [position + 1, position + 1 + this.at(position + 1).size];
    }
    return kind === "abstraction" ? [position + 1] : [];
  }

  /** A leaf's name, or `λx`. */
  labelOf(position: number): string {
    const { kind, start } = this.at(position);
    return kind === "abstraction"
      ? this.text.slice(start, this.text.indexOf(".", start))
      : this.textOf(position);
  }

  contains(outer: number, position: number): boolean {
    return outer <= position && position < outer + this.at(outer).size;
  }

  /** The innermost subterm around a position at which a move can be made. */
  choiceAround(position: number, move: Move): number | undefined {
    return this.anatomy.choices[move].filter((choice) => this.contains(choice, position)).at(-1);
  }
}
