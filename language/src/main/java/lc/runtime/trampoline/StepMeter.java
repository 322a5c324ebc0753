package lc.runtime.trampoline;

import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/** Hands a machine its steps in portions, and charges them to a budget if that counts steps. */
final class StepMeter {
  private @Nullable Budget budget;
  private int granted;

  void start(Budget current) {
    budget = current.countsSteps() ? current : null;
  }

  boolean isOn() {
    return budget != null;
  }

  /** The size of the next portion. */
  int grant() {
    granted =
        budget == null
            ? Ticker.stepsPerTick()
            : Math.clamp(budget.maxSteps() - budget.steps(), 0, Ticker.stepsPerTick());
    return granted;
  }

  /** Charges what has been used of the portion, which may throw. */
  void settle(int left) {
    long taken = (long) granted - left;
    granted = 0;
    if (budget != null) {
      budget.spendSteps(taken);
    }
  }

  /** The steps so far, if the user has set a limit on them; else -1. */
  long limitedSteps() {
    return budget != null && !budget.isSideWork() && budget.maxSteps() < Budget.UNLIMITED
        ? budget.steps()
        : -1;
  }
}
