// Lays a term out as shapes: as a Tromp diagram, or as a syntax tree.
import type { DiagramLine } from "./protocol.ts";
import type { Term } from "./term.ts";

/** The two ends of a line. A label has its place twice. */
export type Ends = [x1: number, y1: number, x2: number, y2: number];

export interface Shape {
  kind: "stroke" | "edge" | "label";
  /**
   * In a diagram, the index of the line that this shape draws. In a tree, that of the first line of
   * its subterm.
   */
  line: number;
  subterm: number;
  ends: Ends;
  text?: string;
}

export interface Drawing {
  kind: "diagram" | "tree";
  shapes: Shape[];
  width: number;
  height: number;
  /** The smallest scale at which its parts can be told apart. */
  readableScale: number;
}

function drawingOf(kind: Drawing["kind"], shapes: Shape[], readableScale: number): Drawing {
  const extent = (index: 2 | 3) =>
    shapes.reduce((most, { ends }) => Math.max(most, ends[index]), 0);
  return { kind, shapes, width: extent(2), height: extent(3), readableScale };
}

/** Tromp's diagram: a bar is a λ, a line down from it is its variable, and a link is an application. */
export function drawDiagram(term: Term, lines: DiagramLine[]): Drawing {
  const [COLUMN, ROW, OVERHANG] = [28, 16, 9];
  const shapes = lines.map(({ kind, at, from, to, subterm }, line): Shape => {
    const overhang = kind === "bar" ? OVERHANG : 0;
    const x = (column: number) => column * COLUMN + OVERHANG;
    const ends: Ends =
      kind === "bar" || kind === "link"
        ? [x(from) - overhang, at * ROW, x(to) + overhang, at * ROW]
        : [x(at), (from - (kind === "unbound" ? 0.3 : 0)) * ROW, x(at), to * ROW];
    const title = term.at(subterm).kind === "application" ? {} : { text: term.labelOf(subterm) };
    return { kind: "stroke", line, subterm, ends, ...title };
  });
  return drawingOf("diagram", shapes, 0.3);
}

/** Leaves stand side by side, and every other node over the middle of its parts. */
export function drawTree(term: Term): Drawing {
  const [ROW, GAP, CLEARANCE, LETTER_WIDTH] = [40, 14, 11, 9];
  const nodes = term.anatomy.subterms.map(({ kind }, at) => {
    const text = kind === "application" ? "@" : term.labelOf(at);
    return { text, width: text.length * LETTER_WIDTH + GAP, left: 0, x: 0, y: 0, line: -1 };
  });
  term.anatomy.diagram?.forEach(({ subterm }, line) => {
    const node = nodes[subterm];
    if (node?.line === -1) {
      node.line = line;
    }
  });
  const partsOf = (position: number) => term.partsOf(position).flatMap((part) => nodes[part] ?? []);
  const widthOf = (parts: typeof nodes) => parts.reduce((sum, part) => sum + part.width, 0);
  const upwards = [...nodes.entries()].reverse();
  for (const [position, node] of upwards) {
    node.width = Math.max(node.width, widthOf(partsOf(position)));
  }
  for (const [position, node] of nodes.entries()) {
    let left = node.left + (node.width - widthOf(partsOf(position))) / 2;
    for (const part of partsOf(position)) {
      Object.assign(part, { left, y: node.y + ROW });
      left += part.width;
    }
  }
  const shapes: Shape[] = [];
  for (const [position, node] of upwards) {
    const parts = partsOf(position);
    node.x =
      parts.length === 0
        ? node.left + node.width / 2
        : parts.reduce((sum, { x }) => sum + x, 0) / parts.length;
    term.partsOf(position).forEach((subterm, index) => {
      const { x, y, line } = parts[index] ?? node;
      const ends: Ends = [node.x, node.y + CLEARANCE, x, y - CLEARANCE];
      shapes.push({ kind: "edge", line, subterm, ends });
    });
    const { x, y, line, text } = node;
    shapes.push({ kind: "label", line, subterm: position, ends: [x, y, x, y], text });
  }
  return { ...drawingOf("tree", shapes, 0.7), width: nodes[0]?.width ?? 0 };
}
