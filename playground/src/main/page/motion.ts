// Which shape of one picture becomes which of the next.
import type { Drawing, Shape } from "./pictures.ts";
import type { Term } from "./term.ts";

/** A picture, with the term that it is of and the number of moves that led to that. */
export interface Frame {
  term: Term;
  moves: number;
  drawing: Drawing;
}

/** For each line of the diagram `to`, its line in `from`; undefined unless one move lies between. */
function linesBetween(from: Frame, to: Frame): number[] | undefined {
  const [earlier, later] = from.moves < to.moves ? [from, to] : [to, from];
  const { motion } = later.term.anatomy;
  if (
    later.moves !== earlier.moves + 1 ||
    motion === undefined ||
    motion.linesBefore !== earlier.term.anatomy.diagram?.length
  ) {
    return undefined;
  } else if (later === to) {
    return motion.origins;
  }
  // Going back, an argument returns from the last of its copies.
  const returning: number[] = Array(motion.linesBefore).fill(-1);
  motion.origins.forEach((origin, line) => {
    returning[origin] = line;
  });
  return returning;
}

/** The shape of `from` at which each shape of `to` starts, if it has one. */
export function originsOf(from: Frame, to: Frame): (Shape | undefined)[] | undefined {
  const lines = from.drawing.kind === to.drawing.kind ? linesBetween(from, to) : undefined;
  const shapes = new Map(from.drawing.shapes.map((shape) => [shape.kind + shape.line, shape]));
  return lines && to.drawing.shapes.map(({ kind, line }) => shapes.get(kind + (lines[line] ?? -1)));
}
