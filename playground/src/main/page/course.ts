import { Background, messageOf } from "./background.ts";
import { bringIntoView, button, byId, html, onPress, setAvailable } from "./dom.ts";
import { allDrafts, type Draft, ifStorageAllows, type Text } from "./drafts.ts";
import { demandOf, firstFault, strategyOf } from "./judging.ts";
import type { Lesson, Prose } from "./lesson.ts";
import type { Program } from "./protocol.ts";

/**
 * This prefix and a lesson's id make the storage key that marks the lesson as solved. Later
 * versions must go on reading it.
 */
const SOLVED = "lc.solved.1.";

/** In the storage of one tab: where the user is in the course. */
const PLACE = "lc.place";

const lessons = LESSONS;

interface Place {
  id?: string | undefined;
  isOpen?: boolean;
  isAnswering?: boolean;
}

export function storedPlace(): Place | undefined {
  return ifStorageAllows(() => JSON.parse(sessionStorage.getItem(PLACE) ?? ""));
}

/** What the course needs of the editor. */
export interface Desk {
  current(): Program;
  open(text: Text, draft?: Draft): void;
  replace(text: string): void;
  /** Makes the next edit begin a text of its own. */
  release(): void;
}

function atDesk(action: () => void): () => void {
  return () => {
    action();
    bringIntoView("editor");
  };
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

  constructor(private readonly desk: Desk) {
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
    this.storePlace();
  }

  /** Goes back to the place from before a reload. A link in the address keeps the editor. */
  restore(place: Place | undefined, mayOpenText: boolean): void {
    const lesson = lessons.find(({ id }) => id === place?.id);
    if (lesson === undefined) {
      return;
    } else if (!place?.isOpen) {
      this.shown = lesson;
      this.close();
    } else if (place.isAnswering && mayOpenText && this.answered !== lesson) {
      this.begin(lessons.indexOf(lesson));
    } else {
      this.show(lesson);
      this.storePlace();
    }
  }

  private storePlace(): void {
    const place: Place = {
      id: this.shown?.id,
      isOpen: !this.panel.hidden,
      isAnswering: !!this.answered,
    };
    ifStorageAllows(() => sessionStorage.setItem(PLACE, JSON.stringify(place)));
  }

  onEdited(): void {
    this.background.stop();
    this.verdict.replaceChildren();
  }

  private isSolved(lesson: Lesson): boolean {
    return this.solvedHere.has(lesson) || !!ifStorageAllows(() => localStorage[SOLVED + lesson.id]);
  }

  private resume(): void {
    const lesson = this.shown ?? lessons.find((it) => !this.isSolved(it));
    this.begin(lesson ? lessons.indexOf(lesson) : 0);
  }

  /** What is typed from now on is no answer, and so must not replace the stored one. */
  private close(): void {
    this.panel.hidden = true;
    this.toggle.ariaPressed = "false";
    if (this.answered) {
      this.desk.release();
    }
    this.onOpened(this.desk.current());
  }

  /** Puts a lesson's exercise in the editor, as the user left it. */
  private begin(index: number): void {
    const lesson = lessons[index];
    if (lesson !== undefined) {
      const draft = allDrafts().find((it) => it.lesson === lesson.id);
      this.desk.open(draft ?? { ...lesson.starter, lesson: lesson.id }, draft);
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
    const cases = lesson.shownCases.map((shown) => html("li", {}, ...demandOf(shown)));
    const startOver = () => {
      this.begin(index);
      this.desk.replace(lesson.starter.text);
    };
    const body = byId("lesson-body", HTMLElement);
    body.replaceChildren(
      html("h2", {}, lesson.title),
      ...this.render(lesson.body),
      html("h3", {}, "Exercise"),
      ...this.render(lesson.task),
      html("ul", {}, ...cases),
      html("p", { class: "note" }, `Check tries these and other cases, ${strategyOf(lesson)}.`),
      html(
        "div",
        { class: "group" },
        button(
          { class: "primary" },
          atDesk(() => this.begin(index)),
          "Work on it",
        ),
        button({ title: "Undo brings your answer back" }, atDesk(startOver), "Start over"),
      ),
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
        button(
          {},
          atDesk(() => this.desk.open(part.example)),
          "Try it",
        ),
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
    bringIntoView("verdict");
    const fault = await firstFault(this.background, lesson, this.desk.current()).catch((error) => [
      messageOf(error),
    ]);
    if (fault !== undefined) {
      line.replaceChildren(`Not yet, ${strategyOf(lesson)}: `, ...fault);
      bringIntoView("verdict");
      return;
    }
    this.solvedHere.add(lesson);
    ifStorageAllows(() => localStorage.setItem(SOLVED + lesson.id, "true"));
    this.listLessons(this.list.value);
    const next = lessons.indexOf(lesson) + 1;
    line.className = "message right";
    line.replaceChildren(
      `That is right, ${strategyOf(lesson)}. `,
      next < lessons.length
        ? button({ class: "primary" }, () => this.begin(next), "Next lesson")
        : "You have come to the end of the course.",
    );
    bringIntoView("verdict");
  }
}
