package lc.reasoning.proof;

import java.util.function.Predicate;
import lc.reasoning.stepper.Stepper;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.source.LcException;

/**
 * Decides whether one term reduces to another, within bounds. By the standardisation theorem, if it
 * does then it can take all its head steps first, and then reduce the parts of what it has become.
 * So only the number of head steps is searched, and not every order of redexes.
 */
final class Reachability {
  private static final int MAX_STEPS = 1 << 17;
  private static final int MAX_NESTING = 1000;

  private final Budget budget;
  private int maxHeadSteps;
  private boolean wasCutShort;

  private Reachability(Budget budget) {
    this.budget = budget;
  }

  /** Both terms have their names written out. Throws if a bound is reached. */
  static boolean inAnyOrder(Term from, Term to, Budget budget) {
    Reachability search = new Reachability(budget);
    // The bound is raised in rounds, so that one part with endless head steps cannot keep the
    // search from the others.
    for (search.maxHeadSteps = 8; search.maxHeadSteps <= MAX_STEPS; search.maxHeadSteps *= 4) {
      search.wasCutShort = false;
      if (search.reaches(from, to, 0)) {
        return true;
      } else if (!search.wasCutShort) {
        return false;
      }
    }
    throw boundReached();
  }

  static boolean inOrder(Strategy strategy, Term from, Term to, Budget budget) {
    Reachability search = new Reachability(budget);
    search.maxHeadSteps = MAX_STEPS;
    boolean found = search.anyOnPath(from, strategy, term -> Terms.alphaEqual(term, to, budget));
    if (!found && search.wasCutShort) {
      throw boundReached();
    }
    return found;
  }

  private static LcException boundReached() {
    return LcException.limit("the search reached its bound", null);
  }

  private boolean reaches(Term from, Term to, int nesting) {

    return anyOnPath(from, Strategy.NAME, term -> partsReach(term, to, nesting + 1));
  }

  private boolean partsReach(Term from, Term to, int nesting) {
    if (Terms.alphaEqual(from, to, budget)) {
      return true;
    } else if (nesting > MAX_NESTING) {
      wasCutShort = true;
      return false;
    } else if (from instanceof Abstraction a && to instanceof Abstraction b) {
      return reaches(a.body(), b.body(), nesting);
    }
    // Head steps in the function are steps of the whole, which the caller tries in turn.
    return from instanceof Application a
        && to instanceof Application b
        && partsReach(a.function(), b.function(), nesting + 1)
        && reaches(a.argument(), b.argument(), nesting);
  }

  /** Follows a strategy until it ends or goes round. */
  private boolean anyOnPath(Term start, Strategy strategy, Predicate<Term> isWanted) {
    Stepper stepper =
        new Stepper(start, strategy, false, budget).allowingGrowthUntil(Long.MAX_VALUE);
    for (; !isWanted.test(stepper.term()); stepper.contract()) {
      if (!hasNewStep(stepper)) {
        return false;
      } else if (stepper.steps() > maxHeadSteps) {
        wasCutShort = true;
        return false;
      }
      budget.spendSteps(1);
      stepper.checkSize(true);
    }
    return true;
  }

  private static boolean hasNewStep(Stepper stepper) {
    try {
      return stepper.findRedex();
    } catch (LcException e) {
      if (!e.kind().isEndless()) {
        throw e;
      }
      return false;
    }
  }
}
