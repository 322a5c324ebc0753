package lc.runtime.firsttier;

import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * A closed term, ready to be evaluated any number of times.
 *
 * @param code that of its value or thunk
 * @param constant its value, if compiling has found it already
 */
public record CompiledTerm(Code code, @Nullable Value constant) {
  /** Its value, or a new thunk for that. */
  public Value start() {
    return constant != null ? constant : Value.of(code);
  }
}
