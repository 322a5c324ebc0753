import { Camera, MARGIN, type View } from "./camera.ts";
import { byId, html, onPress, setAvailable, svg } from "./dom.ts";
import { type Frame, originsOf } from "./motion.ts";
import { download } from "./notices.ts";
import { drawDiagram, drawTree, type Ends, type Shape } from "./pictures.ts";
import type { Term } from "./term.ts";

/** More shapes than this cannot be moved smoothly. */
const MAX_MOVING = 2500;

/**
 * The picture's own styles, which are saved with it. A saved picture lacks the page's colour
 * variables, so each has a fallback.
 */
const STYLE = `
.drawing { color: var(--ink, #22252b); font: 15px ui-monospace, Menlo, Consolas, monospace }
.drawing line { stroke: currentColor; stroke-linecap: round }
.drawing text { fill: currentColor; text-anchor: middle; dominant-baseline: central }
.drawing .edge { stroke-width: 1.5; stroke-opacity: .55 }
.drawing .stroke { stroke-width: 4 }
.drawing .function { color: var(--function, #1f5fbf) }
.drawing .argument { color: var(--argument, #b4500a) }
.drawing .copy:is(.moving *, :not(.function, .argument)) { color: var(--copy, #1c7a45) }
.drawing.moving :is(.function, .argument):not(.copy) { color: inherit }
.drawing .linked { color: var(--linked, #b02a8f); font-weight: bold }`;

const prefersStillness = matchMedia("(prefers-reduced-motion: reduce)");

function place(element: SVGElement, [x1, y1, x2, y2]: Ends): SVGElement {
  const attributes = element.tagName === "text" ? { x: x1, y: y1 } : { x1, y1, x2, y2 };
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, String(value));
  }
  return element;
}

function elementOf({ kind, ends, text }: Shape, attributes = {}): SVGElement {
  const title = text === undefined ? [] : [svg("title", {}, text)];
  return place(
    kind === "label"
      ? svg("text", attributes, text ?? "")
      : svg("line", { ...attributes, class: kind }, ...title),
    ends,
  );
}

function between(from: number, to: number, progress: number): number {
  return from + (to - from) * progress;
}

/** Shows a term's picture, and moves it on to the next term's. */
export class PictureView {
  private readonly area = byId("picture", HTMLElement);
  private readonly asTree = byId("as-tree", HTMLInputElement);
  private readonly save = onPress("save-picture", () => this.savePicture());
  private readonly camera = new Camera(this.area, () => this.settle());
  private latest: { term: Term | undefined; moves: number } = { term: undefined, moves: 0 };
  private shown: (Frame & { element: SVGSVGElement }) | undefined;
  /** Ends the motion that is under way, with every shape in its final place. */
  private finishMotion = () => {};

  constructor(private readonly onDrawn: () => void) {
    byId("picture-kind", HTMLElement).addEventListener("change", () => {
      this.camera.reset();
      this.show(this.latest.term, this.latest.moves, 0);
    });
  }

  forget(): void {
    this.shown = undefined;
    this.camera.reset();
  }

  show(term: Term | undefined, moves: number, milliseconds: number): void {
    this.finishMotion();
    this.latest = { term, moves };
    const before = this.shown;
    const lines = term?.anatomy.diagram;
    const drawing =
      term && (this.asTree.checked ? drawTree(term) : lines && drawDiagram(term, lines));
    setAvailable(this.save, drawing !== undefined);
    if (term === undefined || drawing === undefined) {
      const apology = "This term is too large to draw here. The lc command can, with --print svg.";
      this.shown = undefined;
      this.area.replaceChildren(html("p", { class: "note" }, apology));
    } else {
      const label = `The term as a ${drawing.kind === "tree" ? "syntax tree" : "Tromp diagram"}`;
      const element = svg("svg", { class: "drawing", role: "img", "aria-label": label });
      const parts = drawing.shapes.map((it) => elementOf(it, { "data-subterm": it.subterm }));
      for (const part of [svg("style", {}, STYLE), ...parts]) {
        element.append(part);
      }
      this.shown = { term, moves, drawing, element };
      this.area.replaceChildren(element);
      const viewBefore = this.camera.view;
      this.settle();
      if (before && milliseconds > 0 && parts.length <= MAX_MOVING && !prefersStillness.matches) {
        this.move(before, viewBefore, this.shown, parts, milliseconds);
      }
    }
    this.onDrawn();
  }

  /** Puts the camera where it belongs: if the picture does not fit, on the next redex. */
  private settle(): void {
    const wanted = this.camera.view;
    this.finishMotion();
    this.camera.view = wanted;
    if (this.shown !== undefined) {
      const { term, drawing } = this.shown;
      const redex = drawing.shapes.find(({ subterm }) => subterm === term.anatomy.next);
      const [, , x = 0, y = 0] = redex?.ends ?? [];
      this.look(this.camera.viewOf(drawing, { x, y }));
    }
  }

  private look(view: View): void {
    this.camera.view = view;
    this.shown?.element.setAttribute("viewBox", this.camera.viewBox);
  }

  /** Each shape travels from where it was. One that is new fades in, and one that is gone fades out. */
  private move(
    before: Frame,
    from: View,
    after: Frame & { element: SVGSVGElement },
    parts: SVGElement[],
    milliseconds: number,
  ): void {
    const origins = originsOf(before, after);
    if (origins === undefined) {
      return;
    }
    const to = this.camera.view;
    const kept = new Set(origins);
    const gone = svg("g", { "pointer-events": "none" });
    gone.append(...before.drawing.shapes.flatMap((it) => (kept.has(it) ? [] : elementOf(it))));
    const render = (progress: number) => {
      after.drawing.shapes.forEach(({ ends }, index) => {
        const [start, part] = [origins[index]?.ends, parts[index]];
        if (part && start) {
          place(part, ends.map((end, i) => between(start[i] ?? end, end, progress)) as Ends);
        } else {
          part?.setAttribute("opacity", String(progress));
        }
      });
      gone.setAttribute("opacity", String(Math.max(0, 1 - 2 * progress)));
      const mixed = (key: keyof View) => between(from[key], to[key], progress);
      this.look({ x: mixed("x"), y: mixed("y"), scale: mixed("scale") });
    };
    const start = performance.now();
    let request = 0;
    const nextFrame = () => {
      const time = (performance.now() - start) / milliseconds;
      if (time >= 1) {
        this.finishMotion();
      } else {
        render((1 - Math.cos(Math.PI * time)) / 2);
        request = requestAnimationFrame(nextFrame);
      }
    };
    this.finishMotion = () => {
      this.finishMotion = () => {};
      cancelAnimationFrame(request);
      render(1);
      gone.remove();
      after.element.classList.remove("moving");
    };
    after.element.append(gone);
    after.element.classList.add("moving");
    nextFrame();
  }

  /** The file has all of the picture, whatever part of it is in view. */
  private savePicture(): void {
    this.finishMotion();
    if (this.shown !== undefined) {
      const { drawing, element } = this.shown;
      const [width, height] = [drawing.width + 2 * MARGIN, drawing.height + 2 * MARGIN];
      const copy = document.importNode(element, true);
      copy.setAttribute("viewBox", `${-MARGIN} ${-MARGIN} ${width} ${height}`);
      copy.setAttribute("width", String(width));
      copy.setAttribute("height", String(height));
      copy.prepend(svg("rect", { x: -MARGIN, y: -MARGIN, width, height, fill: "#fff" }));
      const file = new XMLSerializer().serializeToString(copy);
      download(`${drawing.kind}.svg`, new Blob([file], { type: "image/svg+xml" }));
    }
  }
}
