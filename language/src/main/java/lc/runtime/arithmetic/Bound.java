package lc.runtime.arithmetic;

import lc.runtime.values.Natural;

/**
 * What a {@link Calculation} has found of a numeral: it applies its function at least so many
 * times. Unless that is exact, the rest has not been looked at, and may be anything.
 */
record Bound(Natural least, boolean isExact) {
  static final Bound UNSEEN = new Bound(Natural.ZERO, false);

  static Bound of(Natural number) {
    return new Bound(number, !number.isHuge());
  }

  boolean isZero() {
    return isExact && least.isZero();
  }

  boolean reaches(Natural demand) {
    return isExact || least.compareTo(demand) >= 0;
  }

  /** Another number, which is as exact as this one. */
  Bound with(Natural number) {
    return isExact ? of(number) : new Bound(number, false);
  }

  /** Throws if the number is too large to hold. */
  Natural exactly() {
    if (!isExact) {
      throw Natural.tooLarge();
    }
    return least;
  }
}
