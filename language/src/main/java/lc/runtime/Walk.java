package lc.runtime;

import com.oracle.truffle.api.CallTarget;

/**
 * A loop in Java that takes a value apart and forces its thunks. A long one moves into a root, so
 * that Graal compiles it with those thunks inlined; {@link #step} must be fit for that.
 */
public abstract class Walk {
  /** How many steps are taken between two looks at the limits. */
  public static final int BATCH = 4096;

  /** By then the thunks that only set the work up are past, and take no place in the caches. */
  private static final int BATCHES_OUTSIDE_ROOT = 8;

  /** One place that forces values; in a root, each has its own inline cache. */
  public interface Forcer {
    Value force(Value value, Machine machine);
  }

  private static final Forcer UNCACHED = (value, machine) -> machine.force(value);

  /** Tells whether there is more to do. */
  public abstract boolean step(Forcer first, Forcer second, Machine machine);

  /** Takes all steps. Walks of one class over values of one code share their root. */
  public final void finish(Code start, Machine machine) {
    boolean mayMeetThunks = start.hasBody() && start.backend().isLazy();
    for (long batch = 0; batch < BATCHES_OUTSIDE_ROOT || !mayMeetThunks; batch++) {
      for (int i = 0; i < BATCH; i++) {
        if (!step(UNCACHED, UNCACHED, machine)) {
          return;
        }
      }
      machine.limits().check();
    }
    CallTarget batch = start.backend().walker(start, getClass());
    while ((Boolean) batch.call(machine, this)) {
      machine.limits().check();
    }
  }
}
