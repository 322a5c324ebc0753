import { onPress } from "./dom.ts";
import type { Drawing, Shape } from "./pictures.ts";

/** The point of a drawing that is in the middle of the frame, and how large it is shown. */
export interface View {
  x: number;
  y: number;
  scale: number;
}

export const MARGIN = 16;
const USUAL_SCALE = 1.4;
const [MIN_SCALE, MAX_SCALE] = [0.005, 8];
const ZOOM = 1.5;
const PAN_PIXELS = 60;

/** A pointer that moves less than this has clicked. */
const DRAG_PIXELS = 5;

/** Chooses the part of a drawing that is in view: by itself, until the user zooms or pans. */
export class Camera {
  view: View = { x: 0, y: 0, scale: USUAL_SCALE };
  private mode: "readable" | "whole" | "user's" = "readable";
  private readonly pointers = new Map<number, { x: number; y: number }>();
  private dragged = 0;
  private sizeSeen = "";

  constructor(
    private readonly frame: HTMLElement,
    private readonly onChange: () => void,
  ) {
    onPress("zoom-in", () => this.zoom(ZOOM));
    onPress("zoom-out", () => this.zoom(1 / ZOOM));
    onPress("zoom-fit", () => this.fit());
    // A new caption may resize the frame just as a motion begins. The motion has allowed for that
    // size, so only a further change counts as a resize.
    new ResizeObserver(() => this.sizeSeen !== this.size && onChange()).observe(frame);
    frame.addEventListener("wheel", (event) => this.onWheel(event), { passive: false });
    frame.addEventListener("keydown", (event) => this.onKey(event));
    frame.addEventListener("pointerdown", ({ pointerId, clientX: x, clientY: y }) => {
      this.dragged = 0;
      this.pointers.set(pointerId, { x, y });
    });
    window.addEventListener("pointermove", (event) => this.onDrag(event));
    for (const type of ["pointerup", "pointercancel"] as const) {
      window.addEventListener(type, ({ pointerId }) => this.pointers.delete(pointerId));
    }
    const swallowAfterDrag = (event: Event) =>
      this.dragged > DRAG_PIXELS && event.stopPropagation();
    frame.addEventListener("click", swallowAfterDrag, { capture: true });
  }

  reset(): void {
    this.mode = "readable";
  }

  /**
   * The view of the whole drawing, if that is readable; else of the part around a point of
   * interest.
   */
  viewOf(
    { width, height, readableScale, shapes }: Drawing,
    interest: { x: number; y: number },
  ): View {
    const [wide, high] = [this.frame.clientWidth, this.frame.clientHeight];
    this.sizeSeen = this.size;
    const fitting = Math.min(
      USUAL_SCALE,
      wide / (width + 2 * MARGIN),
      high / (height + 2 * MARGIN),
    );
    const scale = Math.max(fitting, this.mode === "whole" ? MIN_SCALE : readableScale);
    const centre = (wanted: number, extent: number, pixels: number) => {
      const play = Math.max(0, extent / 2 + MARGIN - pixels / scale / 2);
      return Math.min(extent / 2 + play, Math.max(extent / 2 - play, wanted));
    };
    // On a phone, a finger scrolls the page unless there is something to pan to.
    this.frame.classList.toggle("pannable", this.mode === "user's" || scale > fitting);
    return this.mode === "user's"
      ? this.nearTo(shapes)
      : { x: centre(interest.x, width, wide), y: centre(interest.y, height, high), scale };
  }

  /** The user's view, moved just so far that some of the drawing is in it. */
  private nearTo(shapes: Shape[]): View {
    const { x, y, scale } = this.view;
    const gap = (middle: number, a: number, b: number, pixels: number) => {
      const reach = Math.max(0, pixels / 2 - MARGIN) / scale;
      return (
        Math.max(0, Math.min(a, b) - middle - reach) + Math.min(0, Math.max(a, b) - middle + reach)
      );
    };
    let best = { right: Infinity, down: 0 };
    // A slanted edge does not fill the box between its ends.
    for (const {
      ends: [x1, y1, x2, y2],
    } of shapes.filter(({ kind }) => kind !== "edge")) {
      const [right, down] = [
        gap(x, x1, x2, this.frame.clientWidth),
        gap(y, y1, y2, this.frame.clientHeight),
      ];
      best = Math.hypot(right, down) < Math.hypot(best.right, best.down) ? { right, down } : best;
    }
    return { x: x + best.right, y: y + best.down, scale };
  }

  private get size(): string {
    return `${this.frame.clientWidth} ${this.frame.clientHeight}`;
  }

  get viewBox(): string {
    const { x, y, scale } = this.view;
    const [width, height] = [this.frame.clientWidth / scale, this.frame.clientHeight / scale];
    return `${x - width / 2} ${y - height / 2} ${width} ${height}`;
  }

  private fit(): void {
    this.mode = "whole";
    this.onChange();
  }

  private pan(right: number, down: number): void {
    const { x, y, scale } = this.view;
    this.view = { x: x - right / scale, y: y - down / scale, scale };
    this.mode = "user's";
    this.onChange();
  }

  /** Zooms about the point under the pointer, or about the middle if there is no pointer. */
  private zoom(factor: number, pointer?: { x: number; y: number }): void {
    const { left, top, width, height } = this.frame.getBoundingClientRect();
    const scale = Math.min(MAX_SCALE, Math.max(MIN_SCALE, this.view.scale * factor));
    const shift = 1 - scale / this.view.scale;
    this.view = { ...this.view, scale };
    const [x, y] = pointer ? [pointer.x - left - width / 2, pointer.y - top - height / 2] : [0, 0];
    this.pan(x * shift, y * shift);
  }

  private onWheel(event: WheelEvent): void {
    const pageScrolls = document.documentElement.scrollHeight > window.innerHeight;
    if (event.ctrlKey || !pageScrolls) {
      event.preventDefault();
      this.zoom(Math.exp(-Math.max(-50, Math.min(50, event.deltaY)) / 200), event);
    }
  }

  private onKey(event: KeyboardEvent): void {
    const action = {
      "+": () => this.zoom(ZOOM),
      "-": () => this.zoom(1 / ZOOM),
      "0": () => this.fit(),
      ...(event.shiftKey && {
        ArrowLeft: () => this.pan(PAN_PIXELS, 0),
        ArrowRight: () => this.pan(-PAN_PIXELS, 0),
        ArrowUp: () => this.pan(0, PAN_PIXELS),
        ArrowDown: () => this.pan(0, -PAN_PIXELS),
      }),
    }[event.key];
    if (action && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  }

  /** One pointer pans, and two pinch. */
  private onDrag({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    const before = this.pointers.get(pointerId);
    if (before === undefined) {
      return;
    }
    const [other] = [...this.pointers.values()].filter((pointer) => pointer !== before);
    this.pointers.set(pointerId, { x, y });
    this.dragged += Math.hypot(x - before.x, y - before.y);
    if (other !== undefined) {
      const gap = Math.hypot(before.x - other.x, before.y - other.y);
      this.zoom(Math.hypot(x - other.x, y - other.y) / Math.max(1, gap), other);
    } else if (this.dragged > DRAG_PIXELS) {
      this.pan(x - before.x, y - before.y);
    }
  }
}
