// What the page asks of a worker, and what FrontEnd.java answers.
// A subterm goes by its position: the number of subterms that begin before it.

export const STRATEGIES = ["value", "name", "normal", "applicative"] as const;
export type Strategy = (typeof STRATEGIES)[number];

/** A text, and how to reduce it. */
export interface Program {
  text: string;
  strategy: Strategy;
  normalize: boolean;
}

export type Verdict = "ok" | "wrong" | "unfinished" | "duplicate" | "undecided";

export interface Check {
  problems: { from: number; to: number; severity: "error" | "warning"; message: string }[];
  verdicts: { from: number; verdict: Verdict }[];
}

export interface Outline {
  statements: { source: string; isTerm: boolean }[];
  warnings: string[];
  errors: string[];
}

export interface Outcome {
  result?: string;
  note?: string;
  reading?: string;
  steps?: number;
  type?: string;
  whyUntyped?: string;
  verdict?: Verdict;
  error?: string;
}

export interface Subterm {
  kind: "abstraction" | "application" | "variable" | "definition" | "numeral" | "free";
  start: number;
  end: number;
  size: number;
  binder?: number;
}

/** A bar or link lies at a row, over columns; a variable's line at a column, over rows. */
export interface DiagramLine {
  kind: "bar" | "link" | "bound" | "unbound";
  at: number;
  from: number;
  to: number;
  subterm: number;
}

export interface Anatomy {
  subterms: Subterm[];
  redexes: number[];
  /** The strategy's redex, or the name that hides it. */
  next?: number;
  /** The variable that the last move replaced, or the name that it unfolded, and what took its place. */
  latest?: { name: string; isUnfolding: boolean; copies: number[] };
  diagram?: DiagramLine[];
}

export interface Scene {
  text: string;
  /** Missing if the term is too large to point at. */
  anatomy?: Anatomy;
  moves: number;
  steps: number;
  canStep: boolean;
  problem?: string;
  /** The latest of the earlier terms, each cut in three around its redex. */
  trace: { steps: number; parts: [string, string, string] }[];
}

/** The move that takes the strategy's step. Any other is the number of a redex, from 1. */
export const BY_STRATEGY = 0;

export type Subject = [text: string, strategy: Strategy, normalize: boolean, statement: number];

export function subjectOf(program: Program, statement: number): Subject {
  return [program.text, program.strategy, program.normalize, statement];
}

export interface Calls {
  check(text: string): Check;
  names(text: string, offset: number): { variables: string[]; definitions: string[] };
  synopsis(text: string, offset: number): { source?: string; value?: string; type?: string };
  outline(text: string): Outline;
  outcome(...subject: Subject): Outcome;
  scene(...call: [...Subject, moves: Int32Array, nameless: boolean]): Scene;
  trace(...call: [...Subject, moves: Int32Array, format: "term" | "debruijn" | "latex"]): {
    text: string;
  };
}

export interface Request {
  name: keyof Calls;
  values: unknown[];
}
