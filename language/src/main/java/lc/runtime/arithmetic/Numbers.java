package lc.runtime.arithmetic;

import static java.util.Objects.requireNonNullElse;

import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.NumeralForm;
import lc.runtime.values.Count;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.Numeral;
import org.jspecify.annotations.Nullable;

/** What is known of a value as a number, without evaluating anything. */
public final class Numbers {
  /** The payload of a closure that arithmetic has given up on. */
  private static final Object LEFT_TO_REDUCTION = new Object();

  private Numbers() {}

  /** The number of a literal, or of a closure that has been reckoned; else null. */
  public static @Nullable Natural known(Value value) {
    if (value.payload() instanceof Natural number) {
      return number;
    } else if (formOf(value) != NumeralForm.LITERAL) {
      return null;
    }
    Numeral literal =
        (Numeral) requireNonNullElse(value.written(), Code.of(value).body().origin().source());
    long count = value.info().size() == 0 ? literal.count() : Count.numberIn(value.first());
    // Only the literal knows digits that are too many for a count.
    return count < Long.MAX_VALUE ? Natural.of(count) : Natural.of(literal);
  }

  /** Whether a {@link Calculation} may find its number. */
  public static boolean mayBeNumeral(Value value) {
    return formOf(value) != null && value.payload() != LEFT_TO_REDUCTION;
  }

  static @Nullable NumeralForm formOf(Value value) {
    return value.info() instanceof Code code ? code.numeralForm() : null;
  }

  static void giveUpOn(Value closure) {
    if (known(closure) == null) {
      closure.remember(LEFT_TO_REDUCTION);
    }
  }
}
