package lc.reasoning.stepper;

import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Numeral;
import lc.term.Reference;
import lc.term.Substitution;
import lc.term.Subterms;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Limits;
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

  /** The whole term after the move at a position, which must allow one. */
  public static Term make(Term term, int position, Limits limits) {
    return Subterms.rewrite(term, position, part -> resultAt(part, limits), limits);
  }

  private static Term resultAt(Term part, Limits limits) {
    if (part instanceof Application redex) {
      return Folded.contract(redex, limits);
    } else if (part instanceof Abstraction binder) {
      return Substitution.shift(((Application) binder.body()).function(), -1, limits);
    }
    return part instanceof Numeral numeral
        ? numeral.unfold(limits)
        : ((Reference) part).definition().term();
  }

  /** The λ of a β-redex. */
  public static Abstraction functionOf(Application redex, Limits limits) {
    return Folded.functionOf(redex, limits);
  }
}
