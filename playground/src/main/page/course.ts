import { Background, messageOf } from "./background.ts";
import { button, byId, html, onPress, setAvailable } from "./dom.ts";
import { allDrafts, type Draft, ifStorageAllows, type Text } from "./drafts.ts";
import type { Lesson, Prose } from "./lesson.ts";
import type { Judgement, Program } from "./protocol.ts";

/**
 * This prefix and a lesson's id make the storage key that marks the lesson as solved. Later
 * versions must go on reading it.
 */
const SOLVED = "lc.solved.1.";

const lessons = LESSONS;

function code(text: string): HTMLElement {
  return html("code", {}, text);
}

function faultOf({ gives, isEndless }: Judgement): (Node | string)[] {
  return gives !== undefined
    ? [" gives ", code(gives)]
    : [isEndless ? " never finishes" : " has no result within the page's limits"];
}

/** The lessons beside the editor, and the checking of their exercises. */
export class Course {
  private readonly panel = byId("lesson", HTMLElement);
  private readonly list = byId("lessons", HTMLSelectElement);
  private readonly verdict = byId("verdict", HTMLElement);
  private readonly toggle = onPress("learn", () =>
    this.panel.hidden ? this.resume() : this.close(),
  );
  private readonly checkButton = onPress("check", () => this.check());
  private readonly earlier = onPress("lesson-before", () =>
    this.begin(this.list.selectedIndex - 1),
  );
  private readonly later = onPress("lesson-after", () => this.begin(this.list.selectedIndex + 1));
  private readonly background = new Background();
  /** The lessons solved since the page was loaded, in case the browser allows no storage. */
  private readonly solvedHere = new Set<Lesson>();
  private shown: Lesson | undefined;
  /** The lesson whose exercise the editor holds. */
  answered: Lesson | undefined;

  constructor(
    private readonly current: () => Program,
    private readonly open: (text: Text, draft?: Draft) => void,
  ) {
    this.list.addEventListener("change", () => this.begin(this.list.selectedIndex));
  }

  /** Called when the editor gets a new text. If that answers an exercise, its lesson is shown. */
  onOpened({ lesson: id }: Text): void {
    this.answered = lessons.find((lesson) => lesson.id === id);
    this.checkButton.hidden = this.answered === undefined;
    this.onEdited();
    if (this.answered && (this.panel.hidden || this.shown !== this.answered)) {
      this.show(this.answered);
    }
  }

  onEdited(): void {
    this.background.stop();
    this.verdict.replaceChildren();
  }

  private isSolved(lesson: Lesson): boolean {
    return this.solvedHere.has(lesson) || !!ifStorageAllows(() => localStorage[SOLVED + lesson.id]);
  }

  private resume(): void {
    this.begin(
      Math.max(
        0,
        lessons.findIndex((lesson) => !this.isSolved(lesson)),
      ),
    );
  }

  private close(): void {
    this.panel.hidden = true;
    this.toggle.ariaPressed = "false";
  }

  /** Puts a lesson's exercise in the editor, as the user left it. */
  private begin(index: number): void {
    const lesson = lessons[index];
    if (lesson !== undefined) {
      const draft = allDrafts().find((it) => it.lesson === lesson.id);
      this.open(draft ?? { ...lesson.starter, lesson: lesson.id }, draft);
    }
  }

  private listLessons(selected: string): void {
    this.list.replaceChildren(
      ...lessons.map((lesson, index) => {
        const title = `${index + 1}. ${lesson.title}${this.isSolved(lesson) ? " ✓" : ""}`;
        return html("option", { value: lesson.id }, title);
      }),
    );
    this.list.value = selected;
  }

  private show(lesson: Lesson): void {
    const index = lessons.indexOf(lesson);
    this.shown = lesson;
    this.panel.hidden = false;
    this.toggle.ariaPressed = "true";
    this.listLessons(lesson.id);
    setAvailable(this.earlier, index > 0);
    setAvailable(this.later, index < lessons.length - 1);
    const tests = lesson.tests.map(({ input, expected }) =>
      html("li", {}, code(input), " must give ", code(expected)),
    );
    const body = byId("lesson-body", HTMLElement);
    body.replaceChildren(
      html("h2", {}, lesson.title),
      ...this.render(lesson.body),
      html("h3", {}, "Exercise"),
      ...this.render(lesson.task),
      html("ul", {}, ...tests),
      button({ class: "primary" }, () => this.begin(index), "Work on it"),
      html("details", {}, html("summary", {}, "A solution"), html("pre", {}, lesson.solution)),
    );
    body.scrollTop = 0;
    this.panel.scrollIntoView({ block: "nearest" });
  }

  private render(prose: Prose[]): (Node | string)[] {
    return prose.map((part) => {
      if (typeof part === "string") {
        return part;
      } else if ("tag" in part) {
        return html(part.tag, {}, ...this.render(part.children));
      }
      return html(
        "div",
        { class: "example" },
        html("pre", {}, part.example.text),
        html("pre", { class: "note" }, part.output),
        button({}, () => this.open(part.example), "Try it"),
      );
    });
  }

  private async check(): Promise<void> {
    const lesson = this.answered;
    if (lesson === undefined) {
      return;
    }
    this.onEdited();
    const line = html("p", { class: "message warning" }, "Checking…");
    this.verdict.replaceChildren(line);
    // The exercise says which strategy has to work, whatever the editor is set to.
    const program = { ...this.current(), strategy: lesson.starter.strategy };
    for (const { input, expected } of lesson.tests) {
      const judgement = await this.background
        .call("judge", program, input, expected)
        .catch((error): Judgement => ({ error: messageOf(error) }));
      if (!judgement.isRight) {
        line.replaceChildren(
          ...(judgement.error !== undefined
            ? [`Not yet. ${judgement.error.split("\n")[0]}`]
            : [
                "Not yet: ",
                code(input),
                ...faultOf(judgement),
                ", but must give ",
                code(expected),
              ]),
        );
        return;
      }
    }
    this.solvedHere.add(lesson);
    ifStorageAllows(() => localStorage.setItem(SOLVED + lesson.id, "true"));
    this.listLessons(this.list.value);
    const next = lessons.indexOf(lesson) + 1;
    line.className = "message right";
    line.replaceChildren(
      "That is right. ",
      next < lessons.length
        ? button({ class: "primary" }, () => this.begin(next), "Next lesson")
        : "You have come to the end of the course.",
    );
  }
}
