package lc.reasoning.stepper;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Nodes;
import lc.term.Strategy;
import lc.term.Substitution;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * Contracts a long row of redexes, such as a function of many parameters or many lets, with one
 * substitution. Step by step, each would copy all the rest, which takes quadratic time. The result
 * and the number of steps are those of the single steps.
 */
final class Chain {
  /** A row of fewer redexes than this is contracted step by step, which is then just as fast. */
  private static final int MIN_LENGTH = 16;

  /**
   * By value, each argument is reduced before it joins the row. One that takes more steps than this
   * ends the row. Reducing it then costs more than copying the term, so little is lost.
   */
  private static final int MAX_STEPS_FOR_ARGUMENT = 1000;

  private final Strategy strategy;
  private final Budget budget;
  private final List<Term> arguments = new ArrayList<>();
  private Term body;
  private @Nullable EvaluationContext context;
  private long steps = 1;

  /** Starts with the first step, on a redex that {@link #startsAt} accepts. */
  Chain(Application redex, @Nullable EvaluationContext context, Strategy strategy, Budget budget) {
    this.strategy = strategy;
    this.budget = budget;
    this.context = context;
    this.body = ((Abstraction) Folded.target(redex.function())).body();
    arguments.add(redex.argument());
  }

  static boolean startsAt(Application redex) {
    Term term = Folded.target(redex.function());
    for (int length = 0; length < MIN_LENGTH; length++) {
      if (!((term instanceof Application let ? let.function() : term)
          instanceof Abstraction binder)) {
        return false;
      }
      term = binder.body();
    }
    return Folded.target(redex.function()) instanceof Abstraction;
  }

  /** Takes as many steps of the row as it can, up to {@code maxSteps}, and gives their result. */
  Term contract(long maxSteps) {
    BitSet applied = strategy == Strategy.APPLICATIVE ? appliedLevels(body) : new BitSet();
    // In applicative order the row must end when a function is substituted for a variable that is
    // applied. That makes a new redex in the body, which that order contracts before it takes the
    // next argument.
    while (steps < maxSteps
        && !(applied.get(arguments.size() - 1) && Folded.isFunction(arguments.getLast()))) {
      if (body instanceof Abstraction binder
          && context != null
          && context.side == EvaluationContext.Side.FUNCTION
          && bind(context.sibling(), maxSteps)) {
        body = binder.body();
        context = context.outer;
      } else if (body instanceof Application let
          && let.function() instanceof Abstraction binder
          && bind(Substitution.instantiate(let.argument(), arguments, budget), maxSteps)) {
        body = binder.body();
      } else {
        break;
      }
    }
    return Substitution.instantiate(body, arguments, budget);
  }

  /** The context of the result. */
  @Nullable EvaluationContext context() {
    return context;
  }

  long steps() {
    return steps;
  }

  private boolean bind(Term argument, long maxSteps) {
    budget.poll();
    Term value = argument;
    if (!strategy.isOutermostFirst()) {
      Stepper stepper = new Stepper(argument, strategy, false, budget);
      try {
        for (; stepper.findRedex(); stepper.contract()) {
          if (stepper.steps() >= Math.min(MAX_STEPS_FOR_ARGUMENT, maxSteps - steps - 1)) {
            return false;
          }
        }
      } catch (LcException metAgainInItsTurn) {
        return false;
      }
      value = stepper.term();
      steps += stepper.steps();
    }
    arguments.add(value);
    steps++;
    return true;
  }

  /** The variables that are applied in a λ's body, by their levels from that λ on. */
  private static BitSet appliedLevels(Term body) {
    BitSet levels = new BitSet();
    Nodes nodes = new Nodes(body);
    for (Term term = nodes.next(); term != null; term = nodes.next()) {
      if (term instanceof Application call
          && call.function() instanceof Variable head
          && head.index() <= nodes.depth()) {
        levels.set(nodes.depth() - head.index());
      }
    }
    return levels;
  }
}
