package lc.runtime.arithmetic;

import lc.runtime.values.Natural;

/**
 * What is known of a numeral: it applies its function at least so many times. Unless that is exact,
 * the rest of it may be anything. Only an exact one can be {@link Natural#HUGE}.
 */
record Bound(Natural least, boolean isExact) {
  static final Bound UNSEEN = new Bound(Natural.ZERO, false);

  boolean isZero() {
    return isExact && least.isZero();
  }

  /** Whether it is exact, and small enough to hold. */
  boolean isKnown() {
    return isExact && !least.isHuge();
  }

  boolean reaches(Natural demand) {
    return isExact || least.compareTo(demand) >= 0;
  }
}
