package lc.reasoning.stepper;

import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a reduction is endless, by finding a part of the term that leads back to itself.
 *
 * <p>While the stepper stays inside one part, nothing around that part has any effect on it. So if
 * it meets the same part again without having left the first, it will go on doing so. If the two
 * are in the same place, the term runs in a cycle, as Ω does. If the second is inside the first,
 * the term grows for ever, as {@code Y g} does.
 *
 * <p>Each state is compared with the one before it and, as in Brent's method, with the first since
 * the last power of two.
 */
final class Recurrence {
  /**
   * Each step of the stepper earns the right to compare this many nodes, so comparing can never
   * take most of the time.
   */
  private static final int EFFORT_PER_VISIT = 8;

  private static final int MAX_OPEN_NODES = 64;

  /** A redex or a recursive name, as the stepper came to it. */
  private static final class State {
    final Term focus;
    final @Nullable EvaluationContext context;
    final Object mode;
    final long step;

    /** The place of the smallest part that the stepper has not left since. */
    @Nullable EvaluationContext part;

    State(Term focus, @Nullable EvaluationContext context, Object mode, long step) {
      this.focus = focus;
      this.context = context;
      this.mode = mode;
      this.step = step;
      this.part = context;
    }
  }

  private final Strategy strategy;
  private final Budget budget;
  private @Nullable State previous;
  private @Nullable State landmark;
  private long visits;
  private long effortLeft;
  private int openNodesLeft;

  /**
   * Growth is not reported before this step, so that a trace can show a term unroll. A cycle is
   * always reported.
   */
  long growthCountsFrom;

  Recurrence(Strategy strategy, Budget budget) {
    this.strategy = strategy;
    this.budget = budget;
  }

  /**
   * Throws if this state repeats an earlier one. {@code mode} is all else that steers the stepper.
   */
  void visit(Term focus, @Nullable EvaluationContext context, Object mode, long step) {
    State now = new State(focus, context, mode, step);
    effortLeft += EFFORT_PER_VISIT;
    compare(previous, now);
    if (landmark != previous) {
      compare(landmark, now);
    }
    previous = now;
    if (Long.bitCount(++visits) == 1) {
      landmark = now;
    }
  }

  /** Notes that the stepper has left a part of the term, and is now at this place. */
  void movedOutTo(@Nullable EvaluationContext context) {
    effortLeft++;
    widen(previous, context);
    widen(landmark, context);
  }

  private static void widen(@Nullable State state, @Nullable EvaluationContext context) {
    if (state != null && depthOf(context) < depthOf(state.part)) {
      state.part = context;
    }
  }

  private void compare(@Nullable State before, State now) {
    if (before == null || before.mode != now.mode || effortLeft < 0) {
      return;
    }
    int growth = depthOf(now.context) - depthOf(before.context);
    boolean counts =
        growth == 0 || (growth > 0 && (now.step >= growthCountsFrom || now.step == before.step));
    // Hashes tell most parts apart at once, and only those that pass are compared in full.
    if (counts && isSamePart(before, now, false) && isSamePart(before, now, true)) {
      throw verdict(before, now, growth > 0);
    }
  }

  private boolean isSamePart(State before, State now, boolean inFull) {
    // Under more λs, the variables from outside the part have other indices.
    openNodesLeft = depthOf(now.context) > depthOf(before.context) ? MAX_OPEN_NODES : 0;
    int ownBinders = bindersOf(before.context) - bindersOf(before.part);
    if (!areAlike(before.focus, now.focus, ownBinders, inFull)) {
      return false;
    }
    EvaluationContext left = before.context;
    EvaluationContext right = now.context;
    for (;
        left != null && right != null && left != before.part;
        left = left.outer, right = right.outer) {
      effortLeft--;
      if (left.side != right.side) {
        return false;
      } else if (left.side == EvaluationContext.Side.BODY) {
        ownBinders--;
      } else if (!areAlike(left.sibling(), right.sibling(), ownBinders, inFull)) {
        return false;
      }
    }
    // The part must also play the same role both times. A λ is reduced further where it is a body,
    // but applied where it is a function.
    return sideOf(left) == sideOf(right);
  }

  /**
   * Whether two parts reduce alike. Variables that are bound outside the parts all count as equal,
   * since nothing is substituted for them while the stepper stays inside.
   */
  private boolean areAlike(Term left, Term right, int ownBinders, boolean inFull) {
    if (left.shapeHash() == right.shapeHash()) {
      return !inFull || Terms.alphaEqual(left, right, budget);
    } else if (left.reach() <= ownBinders || right.reach() <= ownBinders || --openNodesLeft < 0) {
      return false;
    } else if (left instanceof Abstraction a && right instanceof Abstraction b) {
      return areAlike(a.body(), b.body(), ownBinders + 1, inFull);
    } else if (left instanceof Application a && right instanceof Application b) {
      return areAlike(a.function(), b.function(), ownBinders, inFull)
          && areAlike(a.argument(), b.argument(), ownBinders, inFull);
    }
    return left instanceof Variable && right instanceof Variable;
  }

  private LcException verdict(State before, State now, boolean grows) {
    if (now.step == before.step) {
      return LcException.endless(
          "'" + now.focus.label() + "' unfolds into itself",
          Folded.isFunction(now.focus)
              ? "a recursive function has no normal form until it is applied"
              : null);
    }
    String steps = " (step " + now.step + " repeats step " + before.step + ")";
    if (!grows) {
      return LcException.endless("the term comes back to itself" + steps, null);
    }
    return LcException.endlessGrowth(
        (strategy.isOutermostFirst() ? "the term has no normal form" : "the term grows for ever")
            + ", as a part of it comes back inside itself"
            + steps,
        null);
  }

  private static int depthOf(@Nullable EvaluationContext context) {
    return context == null ? 0 : context.depth;
  }

  private static int bindersOf(@Nullable EvaluationContext context) {
    return context == null ? 0 : context.binders;
  }

  /**
   * Which part of its parent a place is. The whole term has no parent, and is reduced as the body
   * of a λ would be.
   */
  private static EvaluationContext.Side sideOf(@Nullable EvaluationContext context) {
    return context == null ? EvaluationContext.Side.BODY : context.side;
  }
}
