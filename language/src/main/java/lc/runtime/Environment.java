package lc.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** Variables that closures share, because copying so many into each would take quadratic time. */
public final class Environment extends Value {
  private final LevelMap<Value> variables;

  Environment(Code inert, LevelMap<Value> variables) {
    super(inert, null);
    this.variables = variables;
  }

  @TruffleBoundary
  public Value get(int level) {
    return variables.get(level);
  }

  @TruffleBoundary
  public Environment with(int level, Value value) {
    return new Environment(code, variables.with(level, value));
  }
}
