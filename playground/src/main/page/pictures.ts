// Lays a term out as shapes: as a Tromp diagram, or as a syntax tree.
import { shortened } from "./dom.ts";
import type { DiagramLine } from "./protocol.ts";
import type { Term } from "./term.ts";

/** The two ends of a line. A label has its place twice. */
export type Ends = [x1: number, y1: number, x2: number, y2: number];

const LETTER_WIDTH = 9;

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
  const [ROW, OVERHANG, MAX_LABEL] = [16, 9, 10];
  const labels = lines.map(({ name }) => name && shortened(name, MAX_LABEL));
  const widest =
    labels.reduce((most, label) => Math.max(most, label?.length ?? 0), 0) * LETTER_WIDTH;
  const x = (column: number) =>
    column * Math.max(28, widest + OVERHANG) + Math.max(OVERHANG, widest / 2);
  const y = (row: number) => (row + (widest > 0 ? 1 : 0)) * ROW;
  const shapes = lines.flatMap(({ kind, at, from, to, subterm }, line): Shape[] => {
    const overhang = kind === "bar" ? OVERHANG : 0;
    const ends: Ends =
      kind === "bar" || kind === "link"
        ? [x(from) - overhang, y(at), x(to) + overhang, y(at)]
        : [x(at), y(from - (kind === "unbound" ? 0.3 : 0)), x(at), y(to)];
    const title = term.at(subterm).kind === "application" ? {} : { text: term.labelOf(subterm) };
    const stroke: Shape = { kind: "stroke", line, subterm, ends, ...title };
    // A free variable hangs from no bar, so its name stands above its column.
    const text = labels[line];
    return text
      ? [stroke, { kind: "label", line, subterm, ends: [x(at), 0, x(at), 0], text }]
      : [stroke];
  });
  return drawingOf("diagram", shapes, 0.3);
}

/** Leaves stand side by side, and every other node over the middle of its parts. */
export function drawTree(term: Term): Drawing {
  const [ROW, GAP, CLEARANCE] = [40, 14, 11];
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
