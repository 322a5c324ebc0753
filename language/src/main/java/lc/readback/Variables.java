package lc.readback;

import java.util.Arrays;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Primitives;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Symbol;
import lc.runtime.values.Value;

/** The variables that stand in for parameters while a value is looked at under its λs. */
final class Variables {
  private final Primitives primitives;
  private Value[] byLevel = new Value[0];

  Variables(Primitives primitives) {
    this.primitives = primitives;
  }

  /** A thunk that applies a function to the {@code count} variables from level {@code depth} on. */
  Value open(Value function, int depth, int count) {
    if (depth + count > byLevel.length) {
      int known = byLevel.length;
      byLevel = Arrays.copyOf(byLevel, depth + count + known / 2);
      for (int level = known; level < byLevel.length; level++) {
        byLevel[level] = primitives.bound(level);
      }
    }
    Value[] parts = new Value[1 + count];
    parts[0] = function;
    System.arraycopy(byLevel, depth, parts, 1, count);
    return primitives.application(parts);
  }

  /**
   * The de Bruijn index of a value under {@code depth} λs; -1 unless it is one of their variables.
   */
  int indexOf(Value value, int depth) {
    return value.payload() instanceof Symbol symbol
            && symbol.level() < depth
            && byLevel[symbol.level()] == value
        ? depth - 1 - symbol.level()
        : -1;
  }

  /** How many of a function's λs one call can open. */
  static int leadingLambdas(Value function) {
    return Math.min(Code.of(function).body().arity(), InfoTable.MAX_ARGUMENTS);
  }
}
