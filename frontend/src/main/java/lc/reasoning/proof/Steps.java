package lc.reasoning.proof;

import java.util.List;
import java.util.function.Predicate;
import lc.reasoning.stepper.Move;
import lc.reasoning.stepper.Stepper;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Strategy;
import lc.term.Subterms;
import lc.term.Term;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/** The terms that one step can lead to. A name is never unfolded for it. */
final class Steps {
  private Steps() {}

  /** One for each β-redex, leftmost first. */
  static Iterable<Term> beta(Term term, Budget budget) {
    return each(term, Steps::isRedex, budget);
  }

  /** One for each η-redex, leftmost first. */
  static Iterable<Term> eta(Term term, Budget budget) {
    return each(term, part -> Move.at(part) == Move.ETA, budget);
  }

  /** The next term in a strategy's order, for a term with no names to unfold; null at the end. */
  static @Nullable Term inOrder(Term term, Strategy strategy, Budget budget) {
    Stepper stepper = new Stepper(term, strategy, false, budget);
    if (!stepper.findRedex()) {
      return null;
    }
    stepper.contract();
    return stepper.term();
  }

  static boolean isRedex(Term term) {
    return term instanceof Application application && application.function() instanceof Abstraction;
  }

  /**
   * The term with one place rewritten, for each place in turn; each is made when it is asked for.
   */
  private static Iterable<Term> each(Term term, Predicate<Term> isPlace, Budget budget) {
    List<Integer> positions = Subterms.where(term, isPlace, budget);
    return () -> positions.stream().map(position -> Move.make(term, position, budget)).iterator();
  }
}
