package lc.runtime.arithmetic;

import static lc.runtime.firsttier.Formula.ONE;
import static lc.runtime.firsttier.Formula.ZERO;

import lc.runtime.firsttier.Formula;
import lc.runtime.firsttier.Formula.Constant;
import lc.runtime.firsttier.Formula.Operation;
import lc.runtime.firsttier.Formula.Operator;
import lc.runtime.values.Natural;
import org.jspecify.annotations.Nullable;

/** What it comes to when a numeral iterates a function on numerals. */
final class Laws {
  private Laws() {}

  /**
   * The formula of {@code count step start}, where {@code step} turns {@code y} into the given
   * formula. Null if no law fits.
   */
  static @Nullable Formula iterate(Formula count, Formula y, Formula step, Formula start) {
    if (withoutForcing(step) instanceof Operation(Operator operator, Formula left, Formula right)
        && operator == Operator.DIFFERENCE
        && withoutForcing(left) == y
        && !mentions(right, y)) {
      Formula result = difference(start, product(count, right));
      if (step == withoutForcing(step) && left == y) {
        return result;
      }
      return right == ONE ? after(count, after(product(count, start), result)) : null;
    } else if (step instanceof Operation(Operator operator, Formula left, Formula right)
        && operator == Operator.PRODUCT) {
      if (right == y && !mentions(left, y)) {
        return product(power(left, count), start);
      }
      return left == y && !mentions(right, y)
          ? after(count, product(start, power(right, count)))
          : null;
    }
    return iterateSum(count, y, step, start);
  }

  /** To turn y into a + y + b, n times over, is to turn it into n·a + y + n·b. */
  private static @Nullable Formula iterateSum(
      Formula count, Formula y, Formula step, Formula start) {
    Formula before = ZERO;
    Formula behind = ZERO;
    Formula rest = step;
    while (rest instanceof Operation(Operator operator, Formula left, Formula right)
        && operator == Operator.SUM) {
      if (mentions(left, y)) {
        behind = sum(right, behind);
        rest = left;
      } else {
        before = sum(before, left);
        rest = right;
      }
    }
    if (rest != y || step == y || mentions(behind, y)) {
      return null;
    }
    return sum(product(count, before), behind == ZERO ? start : sum(start, product(count, behind)));
  }

  static Formula sum(Formula left, Formula right) {
    if (left == ZERO || right == ZERO) {
      return left == ZERO ? right : left;
    }
    return left instanceof Constant(Natural a) && right instanceof Constant(Natural b)
        ? new Constant(a.plus(b))
        : new Operation(Operator.SUM, left, right);
  }

  static Formula product(Formula left, Formula right) {
    if (left == ONE || right == ONE) {
      return left == ONE ? right : left;
    }
    return left == ZERO ? ZERO : new Operation(Operator.PRODUCT, left, right);
  }

  static Formula difference(Formula left, Formula right) {
    return new Operation(Operator.DIFFERENCE, left, right);
  }

  static Formula power(Formula base, Formula exponent) {
    return exponent == ONE ? base : new Operation(Operator.POWER, base, exponent);
  }

  /** The result, once all of another numeral has been evaluated. A product with 0 does that. */
  static Formula after(Formula forced, Formula result) {
    return sum(product(forced, ZERO), result);
  }

  /** Gives a for {@code after(a, a)}, and any other formula as it is. */
  private static Formula withoutForcing(Formula formula) {
    return formula instanceof Operation sum
            && sum.operator() == Operator.SUM
            && sum.left() instanceof Operation product
            && product.operator() == Operator.PRODUCT
            && product.right() == ZERO
            && product.left() == sum.right()
        ? sum.right()
        : formula;
  }

  private static boolean mentions(Formula formula, Formula y) {
    return formula == y
        || (formula instanceof Operation(_, Formula left, Formula right)
            && (mentions(left, y) || mentions(right, y)));
  }
}
