package lc.settings;

/** The settings that are either on or off. */
public enum Flag {
  /** Programs can use the prelude's definitions. */
  PRELUDE,
  /** A free variable is an error. */
  CLOSED,
  /** Terms are reduced, and not just printed. */
  EVALUATE,
  /** Reduction goes on under λ. */
  NORMALIZE,
  /** Results, and both sides of a comparison, are η-reduced. */
  ETA,
  /** Each step is printed. */
  TRACE,
  /** The number of steps is printed. */
  STEPS,
  /** Steps are counted by definition. */
  PROFILE,
  /** Each statement has the limits to itself, and its failure does not end the run. */
  KEEP_GOING,
  /**
   * A term that fails, or runs long, is reduced again to find out why. That must be off where
   * reducing a term can have effects, as calling a host's function can.
   */
  DIAGNOSE,
  /** A term's type is printed in place of its result. */
  TYPE,
  /** Only plain characters are written. */
  ASCII,
  /** Each result is a JSON object. */
  JSON,
  /** A trace may use a terminal's colours. */
  HIGHLIGHT,
  /** The time of each result is printed. */
  TIME,
  /** A term is shown with its reading, and cut short, as suits a terminal. */
  ANNOTATE,
  /** Each result is shown at once and kept, and definitions may be replaced again and again. */
  INTERACTIVE
}
