package lc.runtime.lowering;

import lc.term.Term;
import lc.term.source.Span;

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
  /** Neither, so terms that are equal up to renaming are one, unless they are in a small source. */
  NAMELESS;

  /**
   * Sharing gains little in a source that someone has written, and a message may want its places.
   */
  private static final int MAX_WRITTEN_LENGTH = 1 << 17;

  boolean keepsPlaceOf(Term term) {
    Span span = this == NAMELESS ? term.span() : null;
    return this == PLACED
        || this == OBSERVED
        || (span != null && span.file().text().length() <= MAX_WRITTEN_LENGTH);
  }

  /**
   * Whether every call must really be made, so that nothing may be worked out ahead or as a number.
   */
  boolean keepsEveryCall() {
    return this == OBSERVED || this == COUNTED;
  }
}
