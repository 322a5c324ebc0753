package lc.stepper;

import lc.limits.Limits;
import lc.source.LcException;
import lc.term.Term;
import lc.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Notices when a term comes back to itself. Each state is compared with the one before it and, as
 * in Brent's method, with the first since the last power of two.
 */
final class Cycles {
  private record State(Term redex, @Nullable EvaluationContext context, long step, int hash) {}

  private final Limits limits;
  private @Nullable State previous;
  private @Nullable State landmark;

  Cycles(Limits limits) {
    this.limits = limits;
  }

  void check(Term redex, @Nullable EvaluationContext context, long step) {
    State now =
        new State(redex, context, step, redex.shapeHash() + (context == null ? 0 : context.hash));
    compare(now, previous);
    compare(now, landmark);
    previous = now;
    if (landmark == null || Long.highestOneBit(step) > landmark.step()) {
      landmark = now;
    }
  }

  private void compare(State now, @Nullable State before) {
    if (before != null
        && before.step() < now.step()
        && before.hash() == now.hash()
        && Terms.alphaEqual(
            EvaluationContext.plug(now.redex(), now.context()),
            EvaluationContext.plug(before.redex(), before.context()),
            limits)) {
      throw LcException.endless(
          "the term comes back to itself (step "
              + now.step()
              + " repeats step "
              + before.step()
              + ")",
          null);
    }
  }
}
