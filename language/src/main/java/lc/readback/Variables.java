package lc.readback;

import java.util.Arrays;
import lc.output.report.Profile;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Primitives;
import lc.runtime.lowering.Loader;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Machine;
import lc.runtime.values.Symbol;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** The variables that stand in for parameters while a value is looked at under its λs. */
final class Variables {
  private final Primitives primitives;
  private Value[] byLevel = new Value[0];

  /** The machine, if it counts a textbook's steps; else null. */
  private final @Nullable Machine counting;

  private final @Nullable Profile profile;

  Variables(Loader loader, Machine machine) {
    this.primitives = loader.primitives();
    this.counting = loader.countsSteps() ? machine : null;
    this.profile = loader.profile();
  }

  boolean countsSteps() {
    return counting != null;
  }

  /**
   * When steps are counted, gives a copy of a thunk to evaluate. A textbook reduces each occurrence
   * of an argument anew, so the original must stay unevaluated.
   */
  Value unshared(Value argument) {
    return counting == null || argument.isForced() ? argument : argument.copy();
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
    if (counting != null && function.info().isLambda()) {
      // Applying a λ to a fresh variable is how a walk goes under it, and is not a step.
      counting.spendSteps(-count);
      if (profile != null) {
        profile.useOf(Code.of(function).body().origin().owner()).count(-count);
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
