package lc.runtime.firsttier;

import java.util.List;
import java.util.function.UnaryOperator;
import lc.runtime.values.Natural;
import lc.runtime.values.Value;

/**
 * Which numeral a closure is, if the values that it has captured are numerals. The order of the
 * parts matters, as it is the order in which call by need looks at them.
 */
public sealed interface Formula {
  Formula ZERO = new Constant(Natural.ZERO);
  Formula ONE = new Constant(Natural.ONE);

  record Constant(Natural number) implements Formula {}

  /** A value that {@code fetch} finds in the closure. */
  record Operand(UnaryOperator<Value> fetch) implements Formula {}

  record Operation(Operator operator, Formula left, Formula right) implements Formula {}

  /** A difference stops at 0. The left of a power is its base. */
  enum Operator {
    SUM,
    DIFFERENCE,
    PRODUCT,
    POWER
  }

  /**
   * A formula, with all the operands that must be numerals for it to hold. By value, those include
   * any that the closure applies and then has no use for.
   */
  record Guarded(Formula formula, List<Operand> operands) {}
}
