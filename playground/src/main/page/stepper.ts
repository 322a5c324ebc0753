import { Background, messageOf } from "./background.ts";
import { byId, onPress, setAvailable } from "./dom.ts";
import { announce, copy } from "./notices.ts";
import type { Program } from "./protocol.ts";
import { Route } from "./route.ts";
import { SceneView } from "./scene-view.ts";

/**
 * Stands for "to the end": it is more moves than a worker can make within the time limit of one
 * request.
 */
const ALL_MOVES = 10_000_000;

const MOTION_MILLISECONDS = 700;

/** Steps that come faster than this are not shown in motion, nor read out. */
const SHORTEST_MOTION_MILLISECONDS = 80;

/**
 * The controls for stepping through one term. They keep only the route, from which a worker makes
 * each scene.
 */
export class Stepper {
  readonly background: Background;
  private readonly stage = byId("stage", HTMLElement);
  private readonly nameless = byId("nameless", HTMLInputElement);
  private readonly speed = byId("speed", HTMLInputElement);
  private readonly view = new SceneView(
    (position) => this.isSettled && this.go(this.route.withChoice(position)),
    (moves) => this.go(this.route.withLength(moves)),
  );
  private readonly backward = [
    onPress("restart", () => this.go(new Route())),
    onPress("back", () => this.step(-1)),
  ];
  private readonly play = onPress("play", () => this.setPlaying(!this.isPlaying));
  private readonly forward = [
    this.play,
    onPress("step", () => this.step(1)),
    onPress("finish", () => this.step(ALL_MOVES)),
  ];
  private subject: [program: Program, statement: number] | undefined;
  /**
   * The route that the user has asked for. While the worker is busy, it is ahead of the one on
   * show.
   */
  private route = new Route();
  private shownRoute = new Route();
  private latestRequest = 0;
  private isSettled = true;
  private timer: number | undefined;
  private playedAt = 0;
  isPlaying = false;

  constructor(private readonly onBusyChange: () => void) {
    this.background = new Background(onBusyChange);
    this.nameless.addEventListener("change", () => this.show(this.route));
    this.speed.addEventListener("input", () => this.showSpeed());
    this.showSpeed();
    onPress("copy-text", () => this.copyTrace(false));
    onPress("copy-latex", () => this.copyTrace(true));
    document.addEventListener("keydown", (event) => this.onKey(event));
  }

  open(program: Program, statement: number | undefined): void {
    this.close(statement === undefined ? "empty" : "loading");
    this.subject = statement === undefined ? undefined : [program, statement];
    this.view.forget();
    this.go(new Route());
  }

  /** Stops showing the term. A `stale` one is of a text that has been edited since. */
  close(state: "empty" | "loading" | "stale"): void {
    this.stop();
    this.latestRequest++;
    this.subject = undefined;
    this.shownRoute = new Route();
    this.setSettled(true);
    if (state !== "stale" || this.stage.dataset.state === "shown") {
      this.stage.dataset.state = state;
    }
  }

  stop(): void {
    this.setPlaying(false);
    this.background.stop();
  }

  /** The arrows step wherever the focus is, unless they move something else there. */
  private onKey(event: KeyboardEvent): void {
    const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
    const isIn = (selector: string) => target instanceof Element && target.closest(selector);
    const moves = { ArrowRight: 1, ArrowLeft: -1, Home: -ALL_MOVES, End: ALL_MOVES }[key];
    const isTaken =
      isIn(".cm-editor, textarea, [type=search], [type=range], [type=radio], hr") ||
      (Math.abs(moves ?? 0) > 1 && isIn("select, #lesson, [popover]"));
    if (moves !== undefined && !isTaken && !(altKey || ctrlKey || metaKey || shiftKey)) {
      event.preventDefault();
      this.go(key === "Home" ? new Route() : this.route.withLength(this.route.length + moves));
    }
  }

  private step(count: number): void {
    this.go(this.route.withLength(this.route.length + count));
  }

  private go(route: Route): void {
    this.setPlaying(false);
    this.show(route);
  }

  private get stepsPerSecond(): number {
    return 2 ** (this.speed.valueAsNumber - 1);
  }

  private showSpeed(): void {
    const rate = this.stepsPerSecond === 0.5 ? "½" : this.stepsPerSecond;
    byId("rate", HTMLElement).textContent = `${rate}/s`;
    this.speed.ariaValueText = `${rate} steps a second`;
  }

  private setPlaying(isPlaying: boolean): void {
    this.isPlaying = isPlaying;
    this.play.setAttribute("aria-pressed", String(isPlaying));
    window.clearTimeout(this.timer);
    this.onBusyChange();
    if (isPlaying) {
      this.playedAt = performance.now();
      this.playOn();
    }
  }

  /** Takes as many steps as are due, so that a slow picture does not slow the reduction. */
  private playOn(): void {
    const seconds = Math.min(2, (performance.now() - this.playedAt) / 1000);
    const due = Math.max(1, Math.round(seconds * this.stepsPerSecond));
    this.playedAt = performance.now();
    this.show(this.route.withLength(this.route.length + due));
  }

  private async show(route: Route): Promise<void> {
    if (this.subject === undefined) {
      return;
    }
    const request = ++this.latestRequest;
    this.route = route;
    this.setSettled(false);
    const scene = await this.background
      .call("scene", ...this.subject, ...route.values, this.nameless.checked)
      .catch(messageOf);
    if (request !== this.latestRequest) {
      return;
    }
    const period = 1000 / this.stepsPerSecond;
    if (typeof scene === "string") {
      this.view.showProblem(scene);
    } else {
      const time = Math.min(MOTION_MILLISECONDS, this.isPlaying ? 0.8 * period : Infinity);
      this.shownRoute = route.withLength(scene.moves);
      this.stage.dataset.state = "shown";
      this.view.show(scene, time < SHORTEST_MOTION_MILLISECONDS ? 0 : time);
      for (const button of [...this.backward, ...this.forward]) {
        setAvailable(button, this.backward.includes(button) ? scene.moves > 0 : scene.canStep);
      }
    }
    this.route = this.shownRoute;
    this.setSettled(true);
    window.clearTimeout(this.timer);
    if (this.isPlaying && typeof scene !== "string" && scene.canStep) {
      this.timer = window.setTimeout(
        () => this.playOn(),
        this.playedAt + period - performance.now(),
      );
    } else {
      this.setPlaying(false);
    }
  }

  private setSettled(isSettled: boolean): void {
    this.isSettled = isSettled;
    this.stage.setAttribute("aria-busy", String(!isSettled));
  }

  private async copyTrace(isLatex: boolean): Promise<void> {
    if (this.subject !== undefined) {
      try {
        const { values } = this.shownRoute;
        const trace = await this.background.call(
          "trace",
          ...this.subject,
          ...values,
          this.nameless.checked,
          isLatex,
        );
        await copy(trace.text, "The trace");
      } catch (error) {
        announce(messageOf(error));
      }
    }
  }
}
