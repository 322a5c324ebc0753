package lc.reasoning.stepper;

import java.util.ArrayDeque;
import java.util.function.Consumer;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Expansion;
import lc.term.Reference;
import lc.term.Strategy;
import lc.term.Subterms;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.limits.Footprint;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** Reduces a term step by step. It keeps its place, so a step costs no search from the root. */
public final class Stepper implements Footprint {
  /** What the search is doing with the term in focus. */
  private enum Mode {
    /** Making it a value. */
    WEAK,
    /** Making it normal. */
    STRONG,
    /** Going through a value to the bodies of its λs, to make values of those. */
    UNDER_LAMBDAS
  }

  /** No step comes to a node this often, with the writing of its line in a trace. */
  private static final int MAX_VISITS_PER_STEP = 32;

  private final Strategy strategy;
  private final boolean normalize;
  private final Budget budget;
  private final Recurrence recurrence;

  private Term focus;
  private @Nullable EvaluationContext context;
  private Mode mode;
  private boolean atRedex;
  private long steps;
  private final Term start;

  /** The limit on size, or the size of the start if that is more; 0 until it is needed. */
  private int maxNodes;

  /** The work of the run at which {@link #checkSize} next measures the term. */
  private long nextMeasuring;

  public Stepper(Term term, Strategy strategy, boolean normalize, Budget budget) {
    this.strategy = strategy == Strategy.NAME && normalize ? Strategy.NORMAL : strategy;
    this.normalize = normalize;
    this.budget = budget;
    this.recurrence = new Recurrence(this.strategy, budget);
    this.focus = term;
    this.start = term;
    this.mode = strategy == Strategy.VALUE ? Mode.WEAK : Mode.STRONG;
  }

  /** The normal form, written out. Throws if normal order takes more than {@code maxSteps}. */
  public static Term normalForm(Term term, long maxSteps, Budget budget) {
    Stepper stepper = new Stepper(term, Strategy.NORMAL, true, budget);
    for (; stepper.findRedex(); stepper.contract()) {
      if (stepper.steps() == maxSteps) {
        throw LcException.limit("no normal form within " + maxSteps + " steps", null);
      }
    }
    return Expansion.of(stepper.result(), budget);
  }

  /** Lets a term that is proved to grow for ever go on up to this step, for one who is watching. */
  public Stepper allowingGrowthUntil(long step) {
    recurrence.growthCountsFrom = step;
    return this;
  }

  public long steps() {
    return steps;
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    action.accept(focus);
    action.accept(context);
  }

  /** The whole term as it now stands. */
  public Term term() {
    budget.charge(context == null ? 0 : context.depth);
    return EvaluationContext.plug(focus, context);
  }

  /**
   * Throws if the term has grown past the limit on size, with its names left folded. Measuring
   * takes as much work as the limit has nodes, so unless it {@code isDue} it waits for that much
   * other work. It also bounds the work until its next call, as one step can be of any size.
   */
  public void checkSize(boolean isDue) {
    if (budget.maxSize() >= Integer.MAX_VALUE) {
      return;
    } else if (maxNodes == 0) {
      maxNodes = Math.max((int) budget.maxSize(), Subterms.count(start, budget));
      nextMeasuring = budget.work() + maxNodes;
    }
    if (isDue || budget.work() >= nextMeasuring) {
      if (!Terms.hasAtMost(maxNodes, term())) {
        throw Budget.sizeLimitReached(budget.maxSize());
      }
      nextMeasuring = budget.work() + maxNodes;
    }
    budget.boundStep((double) MAX_VISITS_PER_STEP * maxNodes);
  }

  /** The term, once there is no redex. A function that is only a name shows its body. */
  public Term result() {
    return Folded.target(term());
  }

  /**
   * Moves to the next redex, and tells whether there is one. Throws if the reduction is proved
   * endless.
   */
  public boolean findRedex() {
    if (atRedex) {
      return true;
    }
    boolean goingDown = true;
    while (!atRedex) {
      budget.poll();
      if (goingDown) {
        goingDown = descend();
      } else if (mode == Mode.WEAK
          && normalize
          && (context == null || context.side == EvaluationContext.Side.BODY)) {
        mode = Mode.UNDER_LAMBDAS;
        goingDown = true;
      } else if (context == null || strategy == Strategy.NAME) {
        return false;
      } else {
        goingDown = ascend(context);
      }
    }
    recurrence.visit(focus, context, mode, steps);
    return true;
  }

  /** Contracts the redex that {@link #findRedex} found. */
  public void contract() {
    focus = Move.resultAt(focus, budget);
    atRedex = false;
    steps++;
  }

  /** Contracts that redex, and perhaps some that come right after it, in at most so many steps. */
  public void contractUpTo(long maxSteps) {
    // The work of a chain tells nothing of the size of its terms.
    if (maxNodes > 0 || !Chain.startsAt((Application) focus)) {
      contract();
      return;
    }
    Chain chain = new Chain((Application) focus, context, strategy, budget);
    focus = chain.contract(maxSteps);
    context = chain.context();
    atRedex = false;
    recurrence.movedOutTo(context);
    steps += chain.steps();
  }

  /**
   * The {@link Subterms position} of the redex that {@link #findRedex} found, in an earlier {@link
   * #term} or its expansion. If the redex lies in a name that is still folded there, it is that
   * name's.
   */
  public int positionIn(Term shown) {
    ArrayDeque<EvaluationContext.Side> path = new ArrayDeque<>();
    for (EvaluationContext step = context; step != null; step = step.outer) {
      path.push(step.side);
    }
    int position = 0;
    for (Term part = shown; !path.isEmpty() && part.label() == null; position++) {
      boolean isArgument = path.pop() == EvaluationContext.Side.ARGUMENT;
      if (part instanceof Application call) {
        position += isArgument ? Subterms.count(call.function(), budget) : 0;
        part = isArgument ? call.argument() : call.function();
      } else {
        part = ((Abstraction) part).body();
      }
    }
    return position;
  }

  /** Goes one level into the focus, or tells that there is nothing to do in it. */
  private boolean descend() {
    boolean isFunction = Folded.isFunction(focus);
    if (strategy.isOutermostFirst()
        && isFunction
        && context != null
        && context.side == EvaluationContext.Side.FUNCTION) {
      leave(context);
      atRedex = true;
      return false;
    }
    if (mode == Mode.WEAK
        && isFunction
        && focus instanceof Reference alias
        && alias.definition().term() instanceof Reference named) {
      // A recursive function shows in a result under its own name, as it does on the engine.
      focus = named;
      return true;
    }
    boolean isWeak = mode == Mode.WEAK || strategy == Strategy.NAME;
    if (isWeak ? isFunction || focus.isWeakNormal() : Folded.isNormal(focus)) {
      return false;
    }
    if (focus instanceof Application application) {
      context = new EvaluationContext(EvaluationContext.Side.FUNCTION, application, context);
      focus = application.function();
    } else if (focus instanceof Abstraction abstraction) {
      context = new EvaluationContext(EvaluationContext.Side.BODY, abstraction, context);
      focus = abstraction.body();
      mode = mode == Mode.UNDER_LAMBDAS ? Mode.WEAK : mode;
    } else {
      if (((Reference) focus).definition().isRecursive()) {
        // Unfolding a definition is not a β-step, so an endless reduction such as x = x takes no
        // steps at all. It is looked for here too.
        recurrence.visit(focus, context, mode, steps);
      }
      focus = Folded.target(focus);
    }
    return true;
  }

  /** Leaves a finished part, and tells whether that leads down into another. */
  private boolean ascend(EvaluationContext finished) {
    leave(finished);
    if (finished.side == EvaluationContext.Side.FUNCTION) {
      context = new EvaluationContext(EvaluationContext.Side.ARGUMENT, focus, context);
      focus = ((Application) focus).argument();
      return true;
    }
    atRedex =
        finished.side == EvaluationContext.Side.ARGUMENT && Folded.isFunction(finished.sibling());
    return false;
  }

  private void leave(EvaluationContext innermost) {

    focus = innermost.fill(focus);
    context = innermost.outer;
    recurrence.movedOutTo(context);
  }
}
