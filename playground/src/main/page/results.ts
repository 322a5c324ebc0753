import { Background, endHeadStart, messageOf, Stopped } from "./background.ts";
import { bringIntoView, button, byId, counted, html } from "./dom.ts";
import { message } from "./messages.ts";
import type { Message, Outcome, Outline, Program, Steps } from "./protocol.ts";
import { signOf } from "./verdicts.ts";

const CUT_SHORT = "The term is cut short here. The lc command can write far more.";

function fact(name: string, className: string, value: string, title = ""): HTMLElement {
  return html("div", {}, html("dt", {}, name), html("dd", { class: className, title }, value));
}

function stepsFact({ steps, areTooMany }: Steps): HTMLElement[] {
  const text = areTooMany ? "too many steps to count here" : counted(steps ?? 0, "step");
  return steps === undefined && !areTooMany ? [] : [fact("after", "steps", text)];
}

function factsOf({ steps, type, whyUntyped }: Outcome): HTMLElement {
  const facts = html("dl", {}, ...(steps === undefined ? [] : stepsFact({ steps })));
  if (type !== undefined) {
    facts.append(fact("type", "type", type));
  } else if (whyUntyped !== undefined) {
    const shown = whyUntyped.includes("too large") ? "too large" : "none";
    facts.append(fact("type", "type none", shown, whyUntyped));
  }
  return facts;
}

/**
 * The elements that show an outcome. A short answer is set larger than a long one. Under a reading,
 * an empty element waits for the term.
 */
function textsOf({ reading, result }: Outcome): HTMLElement[] {
  const text = reading ?? result;
  if (text === undefined) {
    return [];
  }
  const size = text.length <= 20 ? "short" : text.length <= 90 ? "medium" : "long";
  const kind = reading === undefined ? "result" : "reading";
  const answer = html("pre", { class: `${kind} answer ${size}`, tabindex: 0 }, text);
  return reading === undefined ? [answer] : [answer, html("pre", { class: "result", tabindex: 0 })];
}

export interface ResultsListener {
  onBusyChange(): void;
  /** Called with the term to step through, or with none. */
  onChoose(program: Program, statement: number | undefined): void;
  onRemedy(change: Partial<Program>): void;
}

/** Runs a program, statement by statement, and lists what each gives. */
export class Results {
  readonly background: Background;
  private readonly list = byId("results", HTMLElement);
  /** The term that the user has chosen, by its place and its text, to find it in the next run. */
  private choice: { statement: number; source: string } | undefined;

  constructor(private readonly listener: ResultsListener) {
    this.background = new Background(listener.onBusyChange, true);
  }

  markStale(): void {
    this.list.classList.add("stale");
  }

  forgetChoice(): void {
    this.choice = undefined;
  }

  async run(program: Program): Promise<void> {
    this.background.stop();
    // Each run writes into an element of its own. A stopped run may still write, but its element is
    // off the page by then.
    const part = html("div", { "aria-busy": "true" });
    const unwritten = new Map<number, Element>();
    const uncounted = new Map<number, HTMLElement>();
    let pending: HTMLElement[] = [];
    let hasAllAnswers = false;
    this.list.replaceChildren(part);
    this.list.classList.remove("stale");
    try {
      pending = this.layOut(program, await this.background.call("outline", program), part);
      for (let statement = 0; pending.length > 0; statement++) {
        const outcome = await this.background.call("outcome", program, statement);
        const facts = factsOf(outcome);
        pending.shift()?.replaceWith(...this.describe(outcome), facts);
        if (outcome.reading !== undefined && facts.previousElementSibling) {
          unwritten.set(statement, facts.previousElementSibling);
        }
        if ((outcome.reading ?? outcome.result) !== undefined && outcome.steps === undefined) {
          uncounted.set(statement, facts);
        }
      }
      this.reveal(part.querySelector(".error") ?? part.querySelector(".chosen"));
      // Step counts and terms can take far longer than the answers, so they are only fetched now.
      hasAllAnswers = true;
      endHeadStart();
      for (const [statement, place] of unwritten) {
        place.textContent = (await this.background.call("term", program, statement)).result ?? "";
      }
      for (const [statement, facts] of uncounted) {
        facts.prepend(...stepsFact(await this.background.call("steps", program, statement)));
      }
    } catch (error) {
      const isStopped = error instanceof Stopped;
      if (!isStopped || !hasAllAnswers) {
        const why = this.message({ text: messageOf(error) }, isStopped ? "warning" : "error");
        (pending.shift() ?? part.appendChild(html("p"))).replaceWith(why);
      }
      for (const place of pending) {
        place.replaceWith(html("p", { class: "note" }, "not run"));
      }
    }
    part.setAttribute("aria-busy", "false");
  }

  /** Scrolls the list, and never the page, which would move the editor away from one who types. */
  private reveal(element: Element | null): void {
    if (element?.isConnected) {
      const [own, list] = [element.getBoundingClientRect(), this.list.getBoundingClientRect()];
      this.list.scrollTop += Math.min(own.top - list.top, Math.max(0, own.bottom - list.bottom));
    }
  }

  private message(content: Message, severity: "error" | "warning"): HTMLElement {
    return message(content, severity, this.listener.onRemedy);
  }

  private describe(outcome: Outcome): HTMLElement[] {
    const { verdict, isCutShort, error } = outcome;
    return [
      verdict && html("p", { class: "judged" }, signOf(verdict), ` ${verdict}`),
      ...textsOf(outcome),
      isCutShort && html("p", { class: "note" }, CUT_SHORT),
      error !== undefined && this.message(error, "error"),
    ].filter((part) => part instanceof HTMLElement);
  }

  /** Adds an empty entry for each statement, and gives the elements that the outcomes will fill. */
  private layOut(program: Program, outline: Outline, part: HTMLElement): HTMLElement[] {
    const choose = (statement: number | undefined) => {
      rows.forEach(({ row, source }, index) => {
        row.classList.toggle("chosen", index === statement);
        if (source instanceof HTMLButtonElement) {
          source.setAttribute("aria-pressed", String(index === statement));
        }
      });
      this.listener.onChoose(program, statement);
    };
    const rows = outline.statements.map(({ source: text, isTerm }, statement) => {
      const onClick = () => {
        this.choice = { statement, source: text };
        choose(statement);
        bringIntoView("now");
      };
      const source = isTerm
        ? button({ class: "source", title: "Step through this term" }, onClick, text)
        : html("div", { class: "source" }, text);
      const place = html("p", { class: "note working" }, "working…");
      return { row: html("article", {}, source, place), source, place };
    });
    const warnings = outline.warnings.map((warning) => this.message(warning, "warning"));
    for (const child of [
      ...(warnings.length > 0
        ? [html("div", { class: "warnings", tabindex: 0 }, ...warnings)]
        : []),
      ...rows.map(({ row }) => row),
      ...outline.errors.map((error) => this.message(error, "error")),
    ]) {
      part.append(child);
    }
    if (part.childElementCount === 0) {
      const advice = "There is nothing to run. Add a line with a term, such as K I.";
      part.append(html("p", { class: "note" }, advice));
    }
    choose(this.chosenIn(outline));
    return rows.map(({ place }) => place);
  }

  /** The user's choice if it is still there, moved or edited; else the last term. */
  private chosenIn({ statements }: Outline): number | undefined {
    const terms = [...statements.keys()].filter((statement) => statements[statement]?.isTerm);
    const hasSamePlace = (statement: number) => statement === this.choice?.statement;
    const sameText = terms.filter((at) => statements[at]?.source === this.choice?.source);
    return sameText.find(hasSamePlace) ?? sameText[0] ?? terms.find(hasSamePlace) ?? terms.at(-1);
  }
}
