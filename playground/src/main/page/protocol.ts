// What the page asks of a worker, and what FrontEnd.java answers.
// A subterm goes by its position: the number of subterms that begin before it.

export const STRATEGIES = ["value", "name", "normal", "applicative"] as const;
export type Strategy = (typeof STRATEGIES)[number];

export const SYNTAXES = ["lc", "textbook", "compact"] as const;

/** A text, and how to reduce it. */
export interface Program {
  text: string;
  strategy: Strategy;
  normalize: boolean;
  syntax: (typeof SYNTAXES)[number];
}

/** The settings that apply where a link or a stored text names none. */
export const PLAIN = { strategy: "value", normalize: false, syntax: "lc" } as const;

/** The settings that a link, a stored text or the controls name, whatever else those may hold. */
export function settingsOf(named: Record<string, unknown>): Omit<Program, "text"> {
  return {
    strategy: STRATEGIES.find((name) => name === named.strategy) ?? PLAIN.strategy,
    normalize: named.normalize === true || named.normalize === "1",
    syntax: SYNTAXES.find((name) => name === named.syntax) ?? PLAIN.syntax,
  };
}

export type Verdict = "ok" | "wrong" | "unfinished" | "duplicate" | "undecided";

export interface Check {
  problems: { from: number; to: number; severity: "error" | "warning"; message: string }[];
  verdicts: { from: number; verdict: Verdict }[];
}

/** An error or a warning. `remedy` is the name of a constant of the front end's `Remedy`. */
export interface Message {
  text: string;
  remedy?: string;
}

export interface Outline {
  statements: { source: string; isTerm: boolean }[];
  warnings: Message[];
  errors: Message[];
}

export interface Outcome {
  result?: string;
  isCutShort?: boolean;
  reading?: string;
  steps?: number;
  type?: string;
  whyUntyped?: string;
  verdict?: Verdict;
  error?: Message;
}

/**
 * The count of steps. Both fields are missing for a statement with no steps of its own, such as an
 * assertion.
 */
export interface Steps {
  steps?: number;
  areTooMany?: true;
}

/** The outcome of one assertion, as `lc --test` gives it. */
export interface Grade {
  verdict: "pass" | "fail" | "missing" | "unreadable" | "limit" | "forbidden";
  reason: string;
}

export interface Definition {
  name: string;
  source: string;
  type?: string;
}

export interface Subterm {
  kind: "abstraction" | "application" | "variable" | "definition" | "numeral" | "free";
  start: number;
  end: number;
  size: number;
  binder?: number;
}

/**
 * A line of a Tromp diagram. A bar or link is horizontal: it lies at a row and spans columns. A
 * variable is vertical: it lies at a column and spans rows.
 */
export interface DiagramLine {
  kind: "bar" | "link" | "bound" | "unbound";
  at: number;
  from: number;
  to: number;
  subterm: number;
  /** What an unbound variable is called. */
  name?: string;
}

export const MOVES = ["beta", "eta", "unfold"] as const;
export type Move = (typeof MOVES)[number];

/** `own` is the name that the binder was written with. */
export interface Renaming {
  from: string;
  to: string;
  own: string;
  wouldCapture: boolean;
}

export interface Change {
  move: Move;
  /** The variable, name or function that was replaced. */
  name: string;
  /** The positions of the copies that have taken its place. */
  copies: number[];
  /** The binders that are shown under another name than before. */
  renamed: Renaming[];
}

export interface Anatomy {
  subterms: Subterm[];
  /** Where each move can be made. A name that hides a redex counts as one. */
  choices: Record<Move, number[]>;
  /** The strategy's redex, or the name that hides it. */
  next?: number;
  /** The two parts of the strategy's redex. */
  upcoming?: { function: string; argument: string };
  /** Whether the strategy has stopped though a redex is left, perhaps inside a name. */
  stopsShort?: boolean;
  latest?: Change;
  /** Names are drawn written out, with a line for each of their subterms. */
  diagram?: DiagramLine[];
  /** For each line of the diagram, its index before the latest move, or -1 if it is new. */
  motion?: { linesBefore: number; origins: number[] };
}

export interface Scene {
  text: string;
  /** Missing if the term is too large to point at. */
  anatomy?: Anatomy;
  moves: number;
  steps: number;
  canStep: boolean;
  isUnfinished?: boolean;
  problem?: string;
  /** The latest of the earlier terms, each cut in three around its redex. */
  trace: { steps: number; parts: [string, string, string] }[];
}

/** A statement, how many moves to make on it, and the number and position of each that is not the strategy's. */
type Walk = [program: Program, statement: number, moves: number, choices: Int32Array];

export interface Calls {
  check(program: Program): Check;
  names(program: Program, offset: number): { variables: string[]; definitions: string[] };
  synopsis(program: Program, offset: number): { source?: string; value?: string; type?: string };
  definitions(program: Program): { own: Definition[]; prelude: Definition[] };
  outline(program: Program): Outline;
  outcome(program: Program, statement: number): Outcome;
  /**
   * Writes a result as a term. An outcome that has a reading leaves the term out until it is asked
   * for.
   */
  term(program: Program, statement: number): { result?: string };
  steps(program: Program, statement: number): Steps;
  judge(program: Program, tests: string): Grade;
  scene(...call: [...Walk, nameless: boolean]): Scene;
  trace(...call: [...Walk, nameless: boolean, isLatex: boolean]): { text: string };
}

export interface Request {
  name: keyof Calls;
  values: unknown[];
}
