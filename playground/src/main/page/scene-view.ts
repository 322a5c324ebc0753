import { button, byId, counted, html, shortened } from "./dom.ts";
import {
  chosenBy,
  describeLatest,
  describeNext,
  describeRenamings,
  emphasise,
  positionOf,
} from "./emphasis.ts";
import { PictureView } from "./picture-view.ts";
import { MOVES, type Move, type Scene } from "./protocol.ts";
import { Term } from "./term.ts";
import { writeTerm } from "./term-text.ts";

const MAX_LINE = 600;
const UNFINISHED = "That is as far as the page gets in one go. Press again to go on.";

/** Shows one moment of a reduction: the term, its picture, and the trace that led to it. */
export class SceneView {
  private readonly stage = byId("stage", HTMLElement);
  private readonly text = byId("term", HTMLElement);
  private readonly picture = new PictureView(() => this.pointAt(undefined));
  private term: Term | undefined;

  constructor(
    onChoice: (position: number) => void,
    private readonly onRewind: (moves: number) => void,
  ) {
    const choose = (event: Event) => {
      const pointing = { position: positionOf(event.target), move: this.move };
      const chosen = this.term && chosenBy(this.term, pointing);
      // A drag that selects text ends in a click too.
      const isSelecting =
        event.type === "click" &&
        this.text.contains(getSelection()?.anchorNode ?? null) &&
        !getSelection()?.isCollapsed;
      if (chosen !== undefined && !isSelecting) {
        event.preventDefault();
        onChoice(chosen);
      }
    };
    for (const area of [this.text, byId("picture", HTMLElement)]) {
      area.addEventListener("click", choose);
      area.addEventListener(
        "keydown",
        (event) => ["Enter", " "].includes(event.key) && choose(event),
      );
      area.addEventListener("mousedown", (event) => event.detail > 1 && event.preventDefault());
      for (const type of ["mouseover", "focusin"]) {
        area.addEventListener(type, (event) => this.pointAt(positionOf(event.target)));
      }
      for (const type of ["mouseleave", "focusout"]) {
        area.addEventListener(type, () => this.pointAt(undefined));
      }
    }
    byId("move", HTMLElement).addEventListener("change", () => {
      if (this.term !== undefined) {
        this.text.replaceChildren(...writeTerm(this.term, this.move));
        this.pointAt(undefined);
      }
    });
  }

  /** What a click does. */
  private get move(): Move {
    return MOVES.find((move) => byId(`move-${move}`, HTMLInputElement).checked) ?? "beta";
  }

  /** Forgets the scene on show, so that the next one, of another term, does not move from it. */
  forget(): void {
    this.picture.forget();
  }

  /**
   * Shows a scene, moving to it over `motion` milliseconds. That is 0 when scenes come too fast to
   * follow.
   */
  show(scene: Scene, motion: number): void {
    if (this.text.contains(document.activeElement)) {
      this.text.focus({ preventScroll: true });
    }
    const term = scene.anatomy && new Term(scene.text, scene.anatomy);
    this.term = term;
    this.text.replaceChildren(...(term ? writeTerm(term, this.move) : [scene.text]));
    this.text.classList.toggle("long", scene.text.length > 240);
    for (const id of ["captions", "step-count"]) {
      byId(id, HTMLElement).ariaLive = motion > 0 ? "polite" : "off";
    }
    byId("step-count", HTMLElement).textContent = counted(scene.steps, "step");
    byId("latest", HTMLElement).replaceChildren(...(term ? describeLatest(term) : []));
    byId("renamed", HTMLElement).replaceChildren(
      ...describeRenamings(term?.anatomy.latest?.renamed ?? []),
    );
    this.showProblem(scene.problem ?? (scene.isUnfinished ? UNFINISHED : undefined));
    this.showTrace(scene);
    this.picture.show(term, scene.moves, motion);
    this.revealRedex();
  }

  /** In a long term, scrolls to where the next step is. */
  private revealRedex(): void {
    const redex = this.text.querySelector<HTMLElement>(".function");
    const [top, lineHeight] = [redex?.offsetTop ?? 0, redex?.offsetHeight ?? 0];
    if (
      top < this.text.scrollTop ||
      top + lineHeight > this.text.scrollTop + this.text.clientHeight
    ) {
      this.text.scrollTop = top - lineHeight;
    }
  }

  showProblem(problem: string | undefined): void {
    const place = byId("stage-problem", HTMLElement);
    place.textContent = problem?.trimEnd() ?? "";
    place.classList.toggle("warning", problem === UNFINISHED);
  }

  private showTrace({ trace, moves, steps, text }: Scene): void {
    const line = (number: number, ...parts: (Node | string)[]) => [
      html("span", { class: "number" }, `${number}`),
      html("span", {}, ...parts),
    ];
    const earlier = trace.map(({ steps: number, parts: [before, redex, after] }, index) =>
      button(
        { tabindex: -1, title: "Go back to here" },
        () => this.onRewind(moves - trace.length + index),
        ...line(number, before, html("u", {}, redex), after),
      ),
    );
    const list = byId("trace", HTMLElement);
    const dropped = moves - trace.length;
    const note = `${counted(dropped, "earlier line")} not shown here; Copy has all.`;
    list.replaceChildren(
      ...(dropped > 0 ? [html("p", { class: "note" }, html("span", {}, "…"), note)] : []),
      ...earlier,
      html("div", {}, ...line(steps, shortened(text, MAX_LINE))),
    );
    list.scrollTop = list.scrollHeight;
  }

  private pointAt(position: number | undefined): void {
    const next = byId("next", HTMLElement);
    if (this.term === undefined) {
      next.textContent =
        "With over 8,000 parts this term is too large to point at, but it can still take steps.";
      return;
    }
    const pointing = { position, move: this.move };
    emphasise(this.stage, this.term, pointing);
    next.replaceChildren(...describeNext(this.term, pointing));
    this.stage.classList.toggle("on-redex", chosenBy(this.term, pointing) !== undefined);
  }
}
