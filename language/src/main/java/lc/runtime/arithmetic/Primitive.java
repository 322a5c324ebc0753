package lc.runtime.arithmetic;

import lc.runtime.trampoline.Trampoline;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** A function of two values that starts a {@link Calculation}. */
public final class Primitive extends EntryPoint {
  /** Asks a calculation its first question. */
  interface Rule {
    void start(Calculation calculation, Value first, Value second);
  }

  /** What it gives when the calculation finds nothing better. */
  enum Fallback {
    /** Its first argument. If that cannot be a large numeral, nothing is calculated at all. */
    FIRST_UNLESS_LARGE,
    FIRST,
    SECOND_APPLIED_TO_FIRST
  }

  private final String name;
  private final Operations operations;
  private final Fallback fallback;
  private final Rule rule;

  Primitive(String name, Operations operations, Fallback fallback, Rule rule) {
    this.name = name;
    this.operations = operations;
    this.fallback = fallback;
    this.rule = rule;
  }

  /** Whether it needs its first argument, and gives that back unless it may be a large numeral. */
  public boolean onlyChangesLargeNumerals() {
    return fallback == Fallback.FIRST_UNLESS_LARGE;
  }

  @Override
  public @Nullable Value call(Machine machine, int depth, Value[] inputs) {
    return call(machine, depth, inputs[0], take(inputs, 1), take(inputs, 2));
  }

  @Override
  public @Nullable Value call(Machine machine, int depth, Value self, Value first, Value second) {
    if (onlyChangesLargeNumerals() && first.isForced() && !Numbers.mayBeLarge(first.forced())) {
      return first.forced();
    }
    Value otherwise =
        fallback == Fallback.SECOND_APPLIED_TO_FIRST
            ? operations.backend.primitives().application(second, first)
            : first;
    Calculation calculation =
        new Calculation(operations, ((Trampoline) machine).budget(), otherwise);
    if (first.isForced()) {
      start(calculation, first.forced(), second);
    } else {
      calculation.evaluate(first, value -> start(calculation, value, second));
    }
    return calculation.run(machine, depth);
  }

  private void start(Calculation calculation, Value first, Value second) {
    if (!onlyChangesLargeNumerals() || Numbers.mayBeLarge(first)) {
      rule.start(calculation, first, second);
    }
  }

  @Override
  public String toString() {
    return "#" + name;
  }
}
