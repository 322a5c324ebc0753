package lc.runtime.values;

import org.jspecify.annotations.Nullable;

/** The rest of a call's work, as it lies on the {@link HeapStack} above the values it needs. */
public interface Continuation {
  /** How many values are saved with it. */
  int savedCount();

  /** What to call with the awaited result and the saved values. */
  EntryPoint entry();

  default @Nullable Owner owner() {
    return null;
  }

  /** One that is written in Java. */
  record InJava(int savedCount, EntryPoint entry) implements Continuation {}
}
