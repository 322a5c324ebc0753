package lc.runtime.values;

import java.math.BigInteger;
import lc.term.Numeral;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * A natural number. It is a machine integer for as long as it fits in one, and then a {@link
 * BigInteger}. Past a million digits it is just {@link #HUGE}, since one operation on a larger
 * number would take too long to be interrupted.
 *
 * @param small the number, or -1 if it does not fit
 */
public record Natural(long small, @Nullable BigInteger big) implements Comparable<Natural> {
  public static final Natural ZERO = of(0);
  public static final Natural ONE = of(1);

  /** Stands for every number that is too large to hold. */
  public static final Natural HUGE = new Natural(-1, null);

  private static final int MAX_DIGITS = 1_000_000;
  public static final int MAX_BITS = 3_321_929;

  public static Natural of(long number) {
    return new Natural(number, null);
  }

  public static Natural of(BigInteger number) {
    int bits = number.bitLength();
    return bits < Long.SIZE
        ? of(number.longValue())
        : bits > MAX_BITS ? HUGE : new Natural(-1, number);
  }

  public static Natural of(Numeral literal) {
    if (literal.count() < Long.MAX_VALUE) {
      return of(literal.count());
    }
    return literal.label().length() > MAX_DIGITS ? HUGE : of(literal.number());
  }

  public static LcException tooLarge() {
    return LcException.limit(
        "a number is too large to hold: it has more than a million digits", null);
  }

  public boolean isSmall() {
    return small >= 0;
  }

  public boolean isZero() {
    return small == 0;
  }

  public boolean isHuge() {
    return small < 0 && big == null;
  }

  /** Throws if it is huge. */
  public BigInteger toBigInteger() {
    if (isHuge()) {
      throw tooLarge();
    }
    return big != null ? big : BigInteger.valueOf(small);
  }

  public Natural plus(Natural other) {
    if (isSmall() && other.isSmall() && small + other.small >= 0) {
      return of(small + other.small);
    }
    return isHuge() || other.isHuge() ? HUGE : of(toBigInteger().add(other.toBigInteger()));
  }

  /** Stops at 0. A huge number stays huge, which suits a demand for all of a numeral. */
  public Natural minus(Natural other) {
    if (isHuge()) {
      return HUGE;
    } else if (compareTo(other) <= 0) {
      return ZERO;
    }
    return isSmall() ? of(small - other.small) : of(toBigInteger().subtract(other.toBigInteger()));
  }

  public Natural times(Natural other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    } else if (isSmall() && other.isSmall() && small <= Long.MAX_VALUE / other.small) {
      return of(small * other.small);
    }
    return isHuge() || other.isHuge() ? HUGE : of(toBigInteger().multiply(other.toBigInteger()));
  }

  public Natural toThe(Natural exponent) {
    if (exponent.isZero()) {
      return ONE;
    } else if (compareTo(ONE) <= 0) {
      return this;
    } else if (isHuge()
        || exponent.compareTo(of(MAX_BITS)) > 0
        || (toBigInteger().bitLength() - 1) * exponent.small > MAX_BITS) {
      return HUGE;
    }
    return of(toBigInteger().pow((int) exponent.small));
  }

  /** Rounds down. Throws if either is huge; the divisor is not 0. */
  public Natural dividedBy(Natural divisor) {
    return isSmall() && divisor.isSmall()
        ? of(small / divisor.small)
        : of(toBigInteger().divide(divisor.toBigInteger()));
  }

  /** How many rounds of that size it takes to reach this, which is not 0. */
  public Natural inRoundsOf(Natural size) {
    if (isHuge() || size.isZero()) {
      return HUGE;
    }
    return size.isHuge() ? ONE : minus(ONE).dividedBy(size).plus(ONE);
  }

  /** How many bits it takes to write it; more than the most for a huge one. */
  public int bitLength() {
    return big != null
        ? big.bitLength()
        : isSmall() ? Long.SIZE - Long.numberOfLeadingZeros(small) : MAX_BITS + 1;
  }

  @Override
  public int compareTo(Natural other) {
    if (isSmall() || other.isSmall()) {
      // Without its sign, -1 is the greatest.
      return Long.compareUnsigned(small, other.small);
    }
    return big == null || other.big == null
        ? Boolean.compare(isHuge(), other.isHuge())
        : big.compareTo(other.big);
  }

  /** The literal for it. Throws if it is huge. */
  public Numeral toNumeral() {
    return Numeral.parse(toString(), null);
  }

  /** Its digits. Throws if it is huge. */
  @Override
  public String toString() {
    return isSmall() ? Long.toString(small) : toBigInteger().toString();
  }
}
