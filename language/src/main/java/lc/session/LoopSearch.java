package lc.session;

import java.util.List;
import java.util.function.Supplier;
import lc.reasoning.stepper.Stepper;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.term.FixedPoints;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.Hint;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a proof that a reduction is endless. The engine has no terms to compare, so the stepper
 * starts on the statement afresh: once it has run for a while, or has failed. What that finds
 * depends on the statement alone, so it does not matter which comes first.
 */
final class LoopSearch implements Runnable {
  // The engine checks its budget about once in a millisecond.
  private static final int CHECKS_BEFORE_LOOK = 200;
  private static final int CHECKS_BEFORE_LONG_LOOK = 4000;

  /** The error for an endless term, and the step at which that became certain. */
  private record Proof(LcException verdict, long step) {}

  private final List<Term> terms;
  private final Strategy strategy;
  private final boolean normalize;
  private final Settings settings;
  private final Budget budget;
  private int checks;

  /** Creates a search for work that cannot end unless each of these reductions does. */
  LoopSearch(
      List<Term> terms, Strategy strategy, boolean normalize, Settings settings, Budget budget) {
    this.terms = terms;
    this.strategy = strategy;
    this.normalize = normalize;
    this.settings = settings;
    this.budget = budget;
  }

  /** Does the work, and ends it if it is proved endless. */
  <T> T watch(Supplier<T> work) {
    try {
      return settings.has(Flag.TRACE) ? work.get() : budget.checking(this, work);
    } catch (LcException e) {
      throw explained(e);
    }
  }

  @Override
  public void run() {
    checks++;
    Proof proof =
        checks == CHECKS_BEFORE_LOOK
            ? look(SideWork.LOOP_SEARCH)
            : checks == CHECKS_BEFORE_LONG_LOOK && !hasCountedLimit()
                ? look(SideWork.LONG_LOOP_SEARCH)
                : null;
    if (proof != null && outweighsLimits(proof)) {
      throw proof.verdict();
    }
  }

  private LcException explained(LcException error) {
    LcException.Kind kind = error.kind();
    boolean isSteppers = kind.isEndless() && settings.isStepping() && !Counting.serves(settings);
    if (!kind.isLimit() || error.diagnostic().span() != null || isSteppers) {
      return error;
    }
    // Memory may run out before or after the long look, so its failure gets that look too.
    Proof proof =
        look(kind == LcException.Kind.MEMORY ? SideWork.LONG_LOOP_SEARCH : SideWork.LOOP_SEARCH);
    if (proof == null) {
      return error;
    }
    boolean wasAskedFor = kind == LcException.Kind.STEPS || kind == LcException.Kind.LIMIT;
    if (!wasAskedFor || outweighsLimits(proof)) {
      return proof.verdict();
    }
    Hint hint = proof.verdict().diagnostic().hint();
    return error.withHint(hint != null ? hint : new Hint(proof.verdict().diagnostic().message()));
  }

  private boolean hasCountedLimit() {
    return budget.maxSteps() < Budget.UNLIMITED || budget.maxSize() < Budget.UNLIMITED;
  }

  /** Whoever sets a limit on one term wants to see it get there, unless it only goes round. */
  private boolean outweighsLimits(Proof proof) {
    return settings.has(Flag.KEEP_GOING)
        || !hasCountedLimit()
        || (proof.verdict().kind() == LcException.Kind.ENDLESS
            && proof.step() <= budget.maxSteps());
  }

  private @Nullable Proof look(SideWork work) {
    for (Term term : terms) {
      Stepper stepper = new Stepper(term, strategy, normalize, budget.untimed().forSideWork(work));
      try {
        while (stepper.findRedex()) {
          stepper.contractUpTo(Long.MAX_VALUE);
        }
      } catch (LcException e) {
        if (e.kind().isEndless()) {
          return new Proof(FixedPoints.blameY(e, List.of(term), strategy), stepper.steps());
        }
      }
    }
    return null;
  }
}
