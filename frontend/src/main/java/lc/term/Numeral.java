package lc.term;

import java.math.BigInteger;
import lc.term.limits.Budget;
import lc.term.source.Remedy;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** A Church numeral that has not been written out. */
public final class Numeral extends Term {
  private static final int MAX_LONG_DIGITS = 18;

  /** {@code BigInteger} reads digits in quadratic time, so longer rows are cut in half. */
  private static final int MAX_DIGITS_AT_ONCE = 1000;

  private final String digits;

  private Numeral(String digits, @Nullable Span span) {
    super(0, HAS_NAMES | HAS_FOLDED | HAS_WEAK_WORK, digits.hashCode(), span);
    this.digits = digits;
  }

  public static Numeral of(long value) {
    return new Numeral(Long.toString(value), null);
  }

  public static Numeral parse(String digits, @Nullable Span span) {
    int start = 0;
    while (start < digits.length() - 1 && digits.charAt(start) == '0') {
      start++;
    }
    return new Numeral(digits.substring(start), span);
  }

  public static boolean isNumeral(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) < '0' || name.charAt(i) > '9') {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /** How often it applies its function; capped at a count that no run can reach. */
  public long count() {
    return digits.length() > MAX_LONG_DIGITS ? Long.MAX_VALUE : Long.parseLong(digits);
  }

  public BigInteger number() {
    return numberOf(digits);
  }

  private static BigInteger numberOf(String digits) {
    if (digits.length() <= MAX_DIGITS_AT_ONCE) {
      return new BigInteger(digits);
    }
    int half = digits.length() / 2;
    return numberOf(digits.substring(0, half))
        .multiply(BigInteger.TEN.pow(digits.length() - half))
        .add(numberOf(digits.substring(half)));
  }

  /** The numeral written out: {@code λf. λx. f (f … x)}. */
  public Abstraction unfold(Budget budget) {
    return new Abstraction("f", iterate(Variable.of(1), budget));
  }

  /** {@code λx. function (function … x)}, where {@code function} already stands under that λ. */
  public Abstraction iterate(Term function, Budget budget) {
    long count = count();
    if (!budget.hasRoomFor(count, BYTES)) {
      throw budget
          .outOfMemory()
          .withHint("a numeral this large can be used, but not written out; ", Remedy.DIGITS);
    }
    Term body = Variable.of(0);
    for (long i = 0; i < count; i++) {
      budget.poll();
      body = new Application(function, body);
    }
    return new Abstraction("x", body);
  }

  @Override
  public String label() {
    return digits;
  }
}
