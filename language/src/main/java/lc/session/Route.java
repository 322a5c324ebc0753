package lc.session;

import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.notation.Format;
import lc.term.Strategy;

/** Who reduces a statement. */
enum Route {
  /** No one: it is shown as it is. */
  NONE,
  /**
   * The stepper, which alone has the term at each step, and can reduce a body before its function
   * is applied.
   */
  STEPPER,
  /**
   * The first tier, with no sharing. It counts the textbook's steps many times faster than the
   * stepper.
   */
  COUNTING,
  /** The engine, with all its tiers. */
  ENGINE;

  static Route of(Settings settings) {
    if (!settings.has(Flag.EVALUATE)) {
      return NONE;
    } else if (settings.has(Flag.TRACE) || settings.strategy() == Strategy.APPLICATIVE) {
      return STEPPER;
    } else if (settings.needsStepCount()) {
      return settings.format() == Format.AST ? STEPPER : COUNTING;
    }
    return settings.needsStepper() ? STEPPER : ENGINE;
  }
}
