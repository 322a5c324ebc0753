package lc.runtime.arithmetic;

import lc.runtime.firsttier.Code;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Machine;
import lc.runtime.values.Natural;
import lc.runtime.values.Procedure;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** A function of two values that tries a {@link Calculation}, and otherwise reduces as usual. */
final class Primitive extends EntryPoint {
  /** Asks a calculation its first question. */
  interface Rule {
    void start(Calculation calculation, Value first, Value second);
  }

  private final String name;
  private final Rule rule;
  private final Results results;
  private final @Nullable Value reducing;
  private final int parameterCount;

  /**
   * Creates a primitive. Where the rule gives no result, {@code reducing} is applied to so many of
   * the arguments; if that is null, the result is the first argument.
   */
  Primitive(String name, Rule rule, Results results, @Nullable Value reducing, int parameterCount) {
    this.name = name;
    this.rule = rule;
    this.results = results;
    this.reducing = reducing;
    this.parameterCount = parameterCount;
  }

  @Override
  public @Nullable Value call(Machine machine, int depth, Value[] inputs) {
    return call(machine, depth, inputs[0], take(inputs, 1), take(inputs, 2));
  }

  @Override
  public @Nullable Value call(Machine machine, int depth, Value self, Value first, Value second) {
    Calculation calculation = new Calculation(this, first, second);
    rule.start(calculation, first, second);
    return calculation.run(machine, depth);
  }

  @Nullable Value fallBack(Machine machine, int depth, Value first, Value second) {
    if (reducing == null) {
      return first.forced();
    }
    Procedure procedure = Code.procedureFor(reducing, parameterCount, machine);
    return parameterCount == 1
        ? procedure.call(machine, depth, reducing, first)
        : procedure.call(machine, depth, reducing, first, second);
  }

  boolean isLazy() {
    return results.backend().isLazy();
  }

  Value numeral(Natural number) {
    return results.literal(number);
  }

  Value holding(Calculation calculation) {
    return results.backend().primitives().holding(calculation);
  }

  @Override
  public String toString() {
    return "#" + name;
  }
}
