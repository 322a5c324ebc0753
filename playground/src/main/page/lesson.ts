// A lesson, as the build takes it from docs/tutorial.md.
import type { Program } from "./protocol.ts";

export type Prose =
  string | { tag: "p" | "em" | "code"; children: Prose[] } | { example: Program; output: string };

export interface Lesson {
  /** What progress and answers are stored under. It must not change. */
  id: string;
  title: string;
  body: Prose[];
  task: Prose[];
  starter: Program;
  tests: { input: string; expected: string }[];
  solution: string;
}
