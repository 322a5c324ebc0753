package lc.runtime.trampoline;

import java.util.function.Consumer;
import lc.runtime.values.Value;
import lc.term.limits.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * A loop in Java that takes values apart. It never evaluates anything itself: a root forces the
 * values that it is at, and has it take a step, over and over. So it goes through the tiers as a
 * guest loop does, and {@link #step} must be fit for partial evaluation.
 */
public abstract class Walk implements Footprint {
  /** How many values it is at. Each is forced at a place of its own, with its own inline cache. */
  public int width() {
    return 1;
  }

  public abstract Value current(int index);

  /** Takes a step from the current values, which have been forced; false once it is done. */
  protected abstract boolean step();

  /**
   * Takes at most so many steps with no root, as most walks are too short to repay building one.
   */
  public final boolean finishesWithin(long steps, Trampoline machine) {
    for (long step = 0; step < steps; step++) {
      // A cycle of values that are all evaluated runs no guest code, and so would meet no tick.
      machine.budget().poll();
      for (int i = 0; i < width(); i++) {
        machine.force(current(i));
      }
      if (!step()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Takes a step if the current values have been forced. They may not have been: after a host's
   * interrupt the root's call is made again, though the walk has moved on.
   */
  public final boolean stepIfForced() {
    return !current(0).isForced() || (width() > 1 && !current(1).isForced()) || step();
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    for (int i = 0; i < width(); i++) {
      action.accept(current(i));
    }
  }
}
