package lc.runtime.lowering;

import lc.runtime.firsttier.Code;
import lc.runtime.values.Value;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.FixedPoints;
import lc.term.Reference;
import lc.term.Term;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Finds {@code Y (λself. λx. …)}. Under call by need that is a closure which refers to itself, so
 * its recursive calls are direct and Y never unrolls.
 */
final class Recursion {

  private Recursion() {}

  /** For a fixed point of a function, {@code λself. λx. …}; else null. */
  static @Nullable Abstraction generatorOf(Term term, Site site, Loader loader) {
    return loader.isLazy()
            && !loader.countsSteps()
            && term instanceof Application application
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
          && known.info().isLambda()
          && FixedPoints.isY(Code.of(known).body().origin().source());
    }
    return FixedPoints.isY(term instanceof Reference use ? use.definition().term() : term);
  }
}
