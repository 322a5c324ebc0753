package lc.runtime.arithmetic;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.List;
import java.util.function.UnaryOperator;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Formula;
import lc.runtime.firsttier.Origin;
import lc.runtime.values.Count;
import lc.runtime.values.Layout;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;
import lc.term.Numeral;
import org.jspecify.annotations.Nullable;

/** What is known of a value as a number, without evaluating anything. */
public final class Numbers {
  /** The payload of a closure that arithmetic has given up on. */
  static final Object LEFT_TO_REDUCTION = new Object();

  /**
   * A numeral up to this one is best run as its λs, which is faster than a loop or a calculation.
   */
  public static final int LARGEST_WRITTEN_OUT = 8;

  private static final Formula.Guarded NO_NUMERAL = new Formula.Guarded(Formula.ZERO, List.of());

  private static final int MAX_LOOKS = 20_000;

  private Numbers() {}

  /** The number of a literal, or of a closure that has been calculated; else null. */
  public static @Nullable Natural known(Value value) {
    if (value.payload() instanceof Natural number) {
      return number;
    } else if (value.payload() instanceof Count count && value.info().isLambda()) {
      return Natural.of(count.number());
    } else if (!isLiteral(value)) {
      return null;
    }
    Numeral literal =
        (Numeral) requireNonNullElse(value.written(), Code.of(value).body().origin().source());
    long count = value.info().size() == 0 ? literal.count() : Count.numberIn(value.first());
    // Only the literal knows digits that are too many for a count.
    return count < Long.MAX_VALUE ? Natural.of(count) : Natural.of(literal);
  }

  public static boolean isLiteral(Value value) {
    Body body = Code.bodyOf(value);
    return body != null && value.info().size() < 2 && body.origin().source() instanceof Numeral;
  }

  /** Whether a {@link Calculation} may find its number. */
  @SuppressWarnings("ReferenceEquality") // NO_NUMERAL is a marker, and equals the formula of zero.
  public static boolean mayBeNumeral(Value value) {
    return value.info() instanceof Code code
        && numeralOf(code) != NO_NUMERAL
        && value.payload() != LEFT_TO_REDUCTION;
  }

  /** Whether a value is a numeral with no thunk in it, as far as a bounded look can tell. */
  public static boolean isEvaluatedNumeral(Value value) {
    ArrayDeque<Value> todo = new ArrayDeque<>(List.of(value));
    for (int looks = 0; !todo.isEmpty(); looks++) {
      Value next = todo.pop();
      if (looks == MAX_LOOKS
          || !next.isForced()
          || !(known(next.forced()) != null || mayBeNumeral(next.forced()))) {
        return false;
      }
      if (known(next.forced()) == null) {
        numeralOf(Code.of(next.forced()))
            .operands()
            .forEach(operand -> todo.push(operand.fetch().apply(next.forced())));
      }
    }
    return true;
  }

  /** Whether its closures may be numerals that are too large to just run. */
  public static boolean mayBeLarge(Code code) {
    return !(numeralOf(code).formula() instanceof Formula.Constant(Natural number)
        && number.isSmall()
        && number.small() <= LARGEST_WRITTEN_OUT);
  }

  public static boolean mayBeLarge(Value value) {
    return value.info() instanceof Code code
        && mayBeLarge(code)
        && value.payload() != LEFT_TO_REDUCTION;
  }

  static Formula.Guarded numeralOf(Code code) {
    Formula.Guarded numeral = code.numeral;
    if (numeral == null) {
      Origin origin = code.isLambda() ? code.body().origin() : null;
      numeral =
          origin == null
              ? null
              : new Recognizer(origin.binders(), origin.depth(), UnaryOperator.identity())
                  .numeral(origin.source());
      numeral = requireNonNullElse(numeral, NO_NUMERAL);
      code.numeral = numeral;
    }
    return numeral;
  }

  /** Sets a closure's payload, if it has room for one. */
  static void remember(Value closure, Object fact) {
    if (closure.info().size() < Layout.PLACES
        && closure.written() == null
        && !(closure.payload() instanceof Natural)) {
      closure.remember(fact);
    }
  }
}
