package lc.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One context's thunks for the definitions that need evaluating, so each is done at most once. */
public final class Cells {
  private static final @Nullable Value[] NONE = {};

  private @Nullable Value[] thunks = NONE;

  /** The thunk with this index, which the compiler gave to the closed {@code code}. */
  public Value get(int index, Code code) {
    Value thunk = index < thunks.length ? thunks[index] : null;
    return thunk != null ? thunk : create(index, code);
  }

  @TruffleBoundary
  private Value create(int index, Code code) {
    if (index >= thunks.length) {
      thunks = Arrays.copyOf(thunks, 2 * index + 8);
    }
    Value thunk = Value.of(code);
    thunks[index] = thunk;
    return thunk;
  }

  public void forget(int index) {
    if (index < thunks.length) {
      thunks[index] = null;
    }
  }

  /** Drops the thunks that a failed machine left, and with them its stack. */
  void forgetUnfinished() {
    for (int i = 0; i < thunks.length; i++) {
      Value thunk = thunks[i];
      if (thunk != null && thunk.code != Code.EVALUATED) {
        thunks[i] = null;
      }
    }
  }

  void forgetAll() {
    thunks = NONE;
  }
}
