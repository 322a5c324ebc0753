import { Background, messageOf, Stopped } from "./background.ts";
import { byId, counted, html } from "./dom.ts";
import { type Outcome, type Outline, type Program, subjectOf } from "./protocol.ts";
import { signOf } from "./verdicts.ts";

function message(text: string, severity: "error" | "warning"): HTMLElement {
  return html("pre", { class: `message ${severity}` }, text.trimEnd());
}

function fact(name: string, className: string, value: string, title = ""): HTMLElement {
  return html("div", {}, html("dt", {}, name), html("dd", { class: className, title }, value));
}

function describe(outcome: Outcome): HTMLElement[] {
  const facts = html("dl");
  if (outcome.reading !== undefined) {
    facts.append(fact("is", "reading", outcome.reading));
  }
  if (outcome.steps !== undefined) {
    facts.append(fact("after", "steps", counted(outcome.steps, "step")));
  }
  if (outcome.type !== undefined) {
    facts.append(fact("type", "type", outcome.type));
  } else if (outcome.whyUntyped !== undefined) {
    const isLarge = outcome.whyUntyped.includes("too large");
    facts.append(fact("type", "type none", isLarge ? "too large" : "none", outcome.whyUntyped));
  }
  const { verdict, result, note, error } = outcome;
  return [
    verdict && html("p", { class: "judged" }, signOf(verdict), ` ${verdict}`),
    result !== undefined && html("pre", { class: "result" }, result),
    note !== undefined && html("p", { class: "note" }, note),
    error !== undefined && message(error, "error"),
    facts,
  ].filter((part) => part instanceof HTMLElement);
}

/** Runs a program, statement by statement, and lists what each gives. */
export class Results {
  readonly background: Background;
  private readonly list = byId("results", HTMLElement);

  /** `onChoose` is told which term to step through, or that there is none. */
  constructor(
    onBusyChange: () => void,
    private readonly onChoose: (program: Program, statement: number | undefined) => void,
  ) {
    this.background = new Background(onBusyChange);
  }

  markStale(): void {
    this.list.classList.add("stale");
  }

  async run(program: Program): Promise<void> {
    this.background.stop();
    // A run that was stopped goes on to write into its own part, which is off the page by then.
    const part = html("div", { "aria-busy": "true" });
    this.list.replaceChildren(part);
    this.list.classList.remove("stale");
    let pending: HTMLElement[] = [];
    try {
      const outline = await this.background.call("outline", program.text);
      pending = this.layOut(program, outline, part);
      for (let statement = 0; pending.length > 0; statement++) {
        const outcome = await this.background.call("outcome", ...subjectOf(program, statement));
        pending.shift()?.replaceWith(...describe(outcome));
      }
    } catch (error) {
      const why = message(messageOf(error), error instanceof Stopped ? "warning" : "error");
      (pending.shift() ?? part.appendChild(html("p"))).replaceWith(why);
      for (const place of pending) {
        place.replaceWith(html("p", { class: "note" }, "not run"));
      }
    }
    part.setAttribute("aria-busy", "false");
  }

  /** Gives the places that the outcomes will take. */
  private layOut(program: Program, outline: Outline, part: HTMLElement): HTMLElement[] {
    const choose = (statement: number | undefined) => {
      rows.forEach(({ row, source }, index) => {
        row.classList.toggle("chosen", index === statement);
        if (source instanceof HTMLButtonElement) {
          source.setAttribute("aria-pressed", String(index === statement));
        }
      });
      this.onChoose(program, statement);
    };
    const rows = outline.statements.map(({ source: text, isTerm }, statement) => {
      const source = isTerm
        ? html("button", { class: "source", type: "button", title: "Step through this term" }, text)
        : html("div", { class: "source" }, text);
      if (isTerm) {
        source.addEventListener("click", () => choose(statement));
      }
      const place = html("p", { class: "note working" }, "working…");
      return { row: html("article", {}, source, place), source, place };
    });
    for (const child of [
      ...outline.warnings.map((text) => message(text, "warning")),
      ...rows.map(({ row }) => row),
      ...outline.errors.map((text) => message(text, "error")),
    ]) {
      part.append(child);
    }
    if (part.childElementCount === 0) {
      part.append(
        html(
          "p",
          { class: "note" },
          "There is nothing to run. Add a line with a term, such as K I.",
        ),
      );
    }
    const last = outline.statements.map(({ isTerm }) => isTerm).lastIndexOf(true);
    choose(last < 0 ? undefined : last);
    return rows.map(({ place }) => place);
  }
}
