package lc.reasoning.stepper;

import java.util.List;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Numeral;
import lc.term.Reference;
import lc.term.Substitution;
import lc.term.Subterms;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * What can be done to a subterm that someone has chosen. No subterm allows more than one of these.
 */
public enum Move {
  /** Applies a function, which may stand there as a name or a numeral. */
  BETA,
  /** Turns {@code λx. f x} into {@code f}. */
  ETA,
  /** Writes out a definition or a numeral. */
  UNFOLD;

  /** Null if the subterm allows none. */
  public static @Nullable Move at(Term part) {
    if (part instanceof Application call) {
      return Folded.isFunction(call.function()) ? BETA : null;
    } else if (part instanceof Abstraction binder) {
      return binder.body() instanceof Application body
              && body.argument() instanceof Variable last
              && last.index() == 0
              && !new Abstraction(binder.name(), body.function()).usesParameter()
          ? ETA
          : null;
    }
    return part instanceof Reference || part instanceof Numeral ? UNFOLD : null;
  }

  /** The positions of all redexes, and of all names that have a redex to show. */
  public static List<Integer> redexesIn(Term term, Budget budget) {
    return Subterms.where(
        term,
        part ->
            at(part) == BETA
                || (part instanceof Reference
                    && !Folded.isFunction(part)
                    && !Folded.isNormal(part)),
        budget);
  }

  /** The whole term after the move at a position, which must allow one. */
  public static Term make(Term term, int position, Budget budget) {
    return Subterms.rewrite(term, position, part -> resultAt(part, budget), budget);
  }

  static Term resultAt(Term part, Budget budget) {
    if (part instanceof Application redex) {
      return Substitution.beta(functionOf(redex, budget), redex.argument(), budget);
    } else if (part instanceof Abstraction binder) {
      return Substitution.shift(((Application) binder.body()).function(), -1, budget);
    }
    return part instanceof Numeral numeral
        ? numeral.unfold(budget)
        : ((Reference) part).definition().term();
  }

  /** The λ of a β-redex. */
  public static Abstraction functionOf(Application redex, Budget budget) {
    Term function = Folded.target(redex.function());
    return function instanceof Numeral numeral ? numeral.unfold(budget) : (Abstraction) function;
  }
}
