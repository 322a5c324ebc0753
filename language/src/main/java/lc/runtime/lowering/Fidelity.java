package lc.runtime.lowering;

/** How much of the way a program was written its code has to keep. */
public enum Fidelity {
  /** Every variable and call, for a tool to watch. */
  OBSERVED,
  /** Names, and every β-step that a textbook takes: nothing is shared, folded or specialized. */
  COUNTED,
  /** Names and places, since a host or a syntax tree may ask where a value was written. */
  PLACED,
  /** Names, since values may be shown as terms. */
  NAMED,
  /** Neither, so all terms that are equal up to renaming are one. */
  NAMELESS;

  /**
   * Whether every call must really be made, so that nothing may be worked out ahead or as a number.
   */
  boolean keepsEveryCall() {
    return this == OBSERVED || this == COUNTED;
  }
}
