// A lesson, as the build takes it from docs/tutorial.md.
import type { Program } from "./protocol.ts";

export type Prose =
  string | { tag: "p" | "em" | "code"; children: Prose[] } | { example: Program; output: string };

/** A term, and what it must give. If that is missing, it must never finish. */
export interface Case {
  input: string;
  expected?: string;
}

export interface Lesson {
  /** What progress and answers are stored under. It must not change. */
  id: string;
  title: string;
  body: Prose[];
  task: Prose[];
  starter: Program;
  /** The name that the answer must define. */
  name: string;
  shownCases: Case[];
  hiddenCases: Case[];
  solution: string;
}
