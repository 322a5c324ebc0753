package lc.launcher;

import java.time.Duration;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/** Looks after a run from outside it. */
public interface Watch {
  /** For a run that has no process of its own. */
  Watch NONE =
      new Watch() {
        // Every run makes this, and a class is in the start-up cache where a λ here is not.
        @Override
        public void started(Budget budget, @Nullable Duration timeout) {}
      };

  /** Called as a run is about to start; {@code timeout} is for the whole of it. */
  void started(Budget budget, @Nullable Duration timeout);

  /** What looks after the heap, many times a second, in a run that may keep so many bytes. */
  default Runnable heapSizer(long maxLiveBytes) {
    return () -> {};
  }

  /** Whether the process is being ended from outside. */
  default boolean isEnding() {
    return false;
  }
}
