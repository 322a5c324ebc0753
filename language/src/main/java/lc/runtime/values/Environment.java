package lc.runtime.values;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/**
 * The Java part of a value that holds variables for closures to share, because copying so many into
 * each would take quadratic time.
 */
public final class Environment {
  private final LevelMap<Value> variables;

  private Environment(LevelMap<Value> variables) {
    this.variables = variables;
  }

  public static Value empty(InfoTable inert) {
    return new Value(inert, null, null, new Environment(new LevelMap<>()));
  }

  @TruffleBoundary
  public static Value get(Value environment, int level) {
    return variablesIn(environment).get(level);
  }

  @TruffleBoundary
  public static Value with(Value environment, int level, Value value) {
    Environment extended = new Environment(variablesIn(environment).with(level, value));
    return new Value(environment.info, null, null, extended);
  }

  private static LevelMap<Value> variablesIn(Value environment) {
    return ((Environment) requireNonNull(environment.payload())).variables;
  }
}
