package lc.proof;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lc.limits.Limits;
import lc.stepper.Stepper;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Rewriter;
import lc.term.Strategy;
import lc.term.Substitution;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/** The terms that one step can lead to. A name is never unfolded for it. */
final class Steps {
  private Steps() {}

  /** One for each β-redex, leftmost first. */
  static Iterable<Term> beta(Term term, Limits limits) {
    return each(term, limits, part -> contract((Application) part, limits), Steps::isRedex);
  }

  /** One for each η-redex, leftmost first. */
  static Iterable<Term> eta(Term term, Limits limits) {
    return each(
        term,
        limits,
        part ->
            Substitution.shift(((Application) ((Abstraction) part).body()).function(), -1, limits),
        Steps::isEtaRedex);
  }

  /** The next term in a strategy's order, for a term with no names to unfold; null at the end. */
  static @Nullable Term inOrder(Term term, Strategy strategy, Limits limits) {
    Stepper stepper = new Stepper(term, strategy, false, limits);
    if (!stepper.findRedex()) {
      return null;
    }
    stepper.contract();
    return stepper.term();
  }

  static boolean isRedex(Term term) {
    return term instanceof Application application && application.function() instanceof Abstraction;
  }

  private static Term contract(Application redex, Limits limits) {
    return Substitution.beta((Abstraction) redex.function(), redex.argument(), limits);
  }

  private static boolean isEtaRedex(Term term) {
    if (!(term instanceof Abstraction binder
        && binder.body() instanceof Application body
        && body.argument() instanceof Variable last
        && last.index() == 0)) {
      return false;
    }
    return !new Abstraction(binder.name(), body.function()).usesParameter();
  }

  /**
   * The term with one place rewritten, for each place in turn; each is made when it is asked for.
   */
  private static Iterable<Term> each(
      Term term, Limits limits, UnaryOperator<Term> rewrite, Predicate<Term> isPlace) {
    int[] count = {0};
    Terms.walk(
        term,
        part -> {
          limits.poll();
          count[0] += isPlace.test(part) ? 1 : 0;
          return true;
        });
    return () ->
        IntStream.range(0, count[0])
            .mapToObj(wanted -> rewritten(term, wanted, limits, rewrite, isPlace))
            .iterator();
  }

  private static Term rewritten(
      Term term, int wanted, Limits limits, UnaryOperator<Term> rewrite, Predicate<Term> isPlace) {
    return new Rewriter() {
      private int passed;

      @Override
      protected @Nullable Term enter(Term part, int depth) {
        limits.poll();
        if (passed <= wanted && isPlace.test(part) && passed++ == wanted) {
          return rewrite.apply(part);
        }
        return passed > wanted || !(part instanceof Abstraction || part instanceof Application)
            ? part
            : null;
      }
    }.fold(term);
  }
}
