package lc.lowering;

import lc.runtime.Value;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.FixedPoints;
import lc.term.Reference;
import lc.term.Term;
import lc.term.TermFold;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Finds {@code Y (λself. λx. …)}. Under call by need that is a closure which refers to itself, so
 * its recursive calls are direct and Y never unrolls.
 */
final class Recursion {
  /** Each check walks the whole function, so deep nests of them would take quadratic time. */
  private static final int MAX_CHECKED_NESTING = 8;

  private Recursion() {}

  /** For a fixed point of a function, {@code λself. λx. …}; else null. */
  static @Nullable Abstraction generatorOf(Term term, Site site) {
    return term instanceof Application application
            && application.argument() instanceof Abstraction generator
            && generator.body() instanceof Abstraction
            && isY(application.function(), site)
        ? generator
        : null;
  }

  private static boolean isY(Term term, Site site) {
    if (term instanceof Variable variable) {
      Value known = site.constantOf(variable);
      return known != null
          && known.code().isLambda()
          && FixedPoints.isY(known.code().body().origin().source());
    }
    return FixedPoints.isY(term instanceof Reference use ? use.definition().term() : term);
  }

  /** Whether each variable that the term takes from its site is a constant. */
  static boolean usesOnlyConstants(Term term, Site site) {
    return term.reach() == 0
        || (site.fixedPoints() < MAX_CHECKED_NESTING && new ConstantCheck(site).fold(term));
  }

  private static final class ConstantCheck extends TermFold<Boolean> {
    private final Site site;

    ConstantCheck(Site site) {
      this.site = site;
    }

    @Override
    protected @Nullable Boolean enter(Term term, int depth) {
      if (term.reach() <= depth) {
        return true;
      } else if (term instanceof Variable variable) {
        return site.constantOf(Variable.of(variable.index() - depth)) != null;
      }
      return null;
    }

    @Override
    protected Boolean abstraction(Abstraction term, Boolean body, int depth) {
      return body;
    }

    @Override
    protected Boolean application(Application term, Boolean function, Boolean argument) {
      return function && argument;
    }
  }
}
