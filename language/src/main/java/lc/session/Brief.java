package lc.session;

import lc.reasoning.stepper.Stepper;
import lc.term.Terms;

/**
 * A few steps of rewriting on a small term. That costs less than the engine needs to load the term,
 * and it finds the short cycles, which only a stepper can see.
 */
final class Brief {
  private static final int MAX_STEPS = 24;
  private static final int MAX_NODES = 200;

  private Brief() {}

  /** Tells whether the stepper has finished. Throws if its term has come back to itself. */
  static boolean reduce(Stepper stepper, long maxSteps) {
    for (; stepper.findRedex(); stepper.contract()) {
      if (stepper.steps() == Math.min(MAX_STEPS, maxSteps)
          || !Terms.hasAtMost(MAX_NODES, stepper.term())) {
        return false;
      }
    }
    return true;
  }
}
