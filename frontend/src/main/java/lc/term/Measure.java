package lc.term;

import java.util.Locale;

/** What the size of a term is counted in. */
public enum Measure {
  /** Variables, abstractions and applications. */
  SIZE,
  /** The bits of binary lambda calculus. */
  BITS;

  /** The name that users write. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
