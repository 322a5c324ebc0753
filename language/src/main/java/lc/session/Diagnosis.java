package lc.session;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import lc.output.report.Console;
import lc.output.report.Stepping;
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
import lc.term.source.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * Finds out why a reduction fails, or runs long. The engine has no terms to compare or to show, so
 * the stepper starts on the statement afresh. What that finds depends on the statement alone, so it
 * does not matter when it is asked.
 *
 * @param terms the work cannot end unless each of these does, under this strategy
 */
record Diagnosis(
    List<Term> terms, Strategy strategy, boolean normalize, Settings settings, Budget budget) {
  // The engine checks its budget about once in a millisecond.
  private static final int CHECKS_BEFORE_LOOK = 200;
  private static final int CHECKS_BEFORE_LONG_LOOK = 4000;

  /** The error for an endless term, and the step at which that became certain. */
  private record Proof(LcException verdict, long step) {}

  /** Does the work, and ends it if it is proved endless. */
  <T> T endingLoops(Supplier<T> work) {
    if (!settings.has(Flag.DIAGNOSE)) {
      return work.get();
    }
    int[] checks = {0};
    try {
      return settings.has(Flag.TRACE)
          ? work.get()
          : budget.checking(() -> atCheck(++checks[0]), work);
    } catch (LcException e) {
      throw explained(e);
    }
  }

  private void atCheck(int checks) {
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
    boolean isSteppers =
        kind.isEndless() && settings.isStepping() && Route.of(settings) == Route.STEPPER;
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

  /** Does work that counts its steps, and adds the term so far to its failure. */
  <T> T showingTermSoFar(Supplier<T> work) {
    try {
      return work.get();
    } catch (LcException error) {
      boolean isShown =
          switch (error.kind()) {
            case STEPS, TIMEOUT, ENDLESS -> settings.explainsFailures();
            default -> false;
          };
      throw isShown && error.diagnostic().span() == null ? withTermSoFar(error) : error;
    }
  }

  private LcException withTermSoFar(LcException error) {
    Budget side =
        budget
            .untimed()
            .forSideWork(SideWork.TERM_SO_FAR)
            .allow(budget.maxSteps(), Budget.UNLIMITED);
    try {
      for (Term term : terms) {
        new Stepping(settings, side, new Console.Silent()).reduce(term, strategy, normalize, false);
      }
      return error;
    } catch (LcException found) {
      // A comparison may end even though one of its sides has no normal form.
      return found.kind() == LcException.Kind.ENDLESS && terms.size() == 1
          ? found
          : error.withNotes(found.diagnostic().notes());
    }
  }

  /**
   * Adds a hint to an error at a limit, if another strategy would help. By value, a term may never
   * end though it has a normal form.
   */
  LcException withBestHint(LcException error, Predicate<Term> hasNormalForm) {
    // An error that has a place already has the best hint for it.
    if (!error.kind().isLimit()
        || error.diagnostic().span() != null
        || settings.has(Flag.TYPE)
        || strategy.isOutermostFirst()) {
      return error;
    }
    LcException blamed = FixedPoints.blameY(error, terms, strategy);
    if (blamed.diagnostic().remedy() == Remedy.NORMAL_ORDER) {
      return blamed;
    }
    boolean mayBeNeedless =
        error.kind() != LcException.Kind.STEPS && error.kind() != LcException.Kind.LIMIT;
    return mayBeNeedless && settings.explainsFailures() && terms.stream().allMatch(hasNormalForm)
        ? error.withHint(
            new Hint(
                "the term has a normal form; ",
                Remedy.NORMAL_ORDER,
                ", which evaluates only what is needed"))
        : error;
  }
}
