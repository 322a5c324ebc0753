// Marks the answer to an exercise, and puts the first fault into words.
import type { Background } from "./background.ts";
import { html } from "./dom.ts";
import type { Case, Lesson } from "./lesson.ts";
import type { Grade, Program } from "./protocol.ts";

type Words = (Node | string)[];

function code(text: string): HTMLElement {
  return html("code", {}, text);
}

export function demandOf({ input, expected }: Case): Words {
  return [
    code(input),
    ...(expected === undefined ? [" must never finish"] : [" must give ", code(expected)]),
  ];
}

export function strategyOf({ starter }: Lesson): string {
  return starter.strategy === "value" ? "by value" : "in normal order";
}

/** By value, `K` evaluates the term that it drops. So a term never finishes if this meets a limit. */
function testsOf({ name }: Lesson, { input, expected }: Case): string {
  const claim = expected === undefined ? `K I (${input}) == I` : `${input} == ${expected}`;
  return `${name} = subject.${name}\nassert ${claim}`;
}

function faultIn(tried: Case, { verdict, reason }: Grade): Words | undefined {
  const gives = /^left: (.*); right: /s.exec(reason)?.[1];
  if (verdict === (tried.expected === undefined ? "limit" : "pass")) {
    return undefined;
  } else if (verdict === "pass") {
    return [...demandOf(tried), ", but it does"];
  } else if (gives !== undefined) {
    return [...demandOf(tried), ", but gives ", code(gives)];
  }
  return ["fail", "limit"].includes(verdict) ? [...demandOf(tried), `, but ${reason}`] : [reason];
}

/** Undefined if the answer is right. The exercise chooses the strategy, whatever the editor is set to. */
export async function firstFault(
  judge: Background,
  lesson: Lesson,
  answer: Program,
): Promise<Words | undefined> {
  const program = { ...answer, strategy: lesson.starter.strategy, normalize: false };
  for (const tried of [...lesson.shownCases, ...lesson.hiddenCases]) {
    const fault = faultIn(tried, await judge.call("judge", program, testsOf(lesson, tried)));
    if (fault !== undefined) {
      // The lessons are written in the usual notation, so an answer that is right in that is right.
      const isRightAsUsual =
        answer.syntax !== "lc" && !(await firstFault(judge, lesson, { ...answer, syntax: "lc" }));
      return isRightAsUsual ? undefined : fault;
    }
  }
  return undefined;
}
