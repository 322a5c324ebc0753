package lc.session;

import java.util.List;
import lc.output.report.Console;
import lc.output.report.Profile;
import lc.output.report.Stepping;
import lc.runtime.firsttier.CompiledTerm;
import lc.runtime.lowering.Loader;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.notation.Format;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * Counts the textbook's steps on the first tier, which is many times faster than rewriting terms.
 * That tier has no terms to show, though. So when a reduction fails, the stepper repeats it to tell
 * how far it got.
 */
record Counting(Settings settings, Budget budget, Evaluator engine, @Nullable Profile profile) {
  /**
   * Whether the first tier can do the counting. It cannot in applicative order, which reduces a
   * function's body before the function is applied. Nor can it for a trace or a syntax tree, which
   * show terms that only the stepper has.
   */
  static boolean serves(Settings settings) {
    return settings.needsStepCount()
        && !settings.has(Flag.TRACE)
        && settings.strategy() != Strategy.APPLICATIVE
        && settings.format() != Format.AST;
  }

  Term reduce(Term term) {
    CompiledTerm compiled = engine.countingLoader(settings.isLazy(), profile).compile(term);
    return budget.counting(
        () ->
            settings.seeksNormalForm()
                ? engine.normalForm(
                    compiled, settings.decodeAs() == null ? settings.maxSize() : Budget.UNLIMITED)
                : engine.reified(engine.value(compiled), Long.MAX_VALUE));
  }

  /** Counts the steps of both sides up to their first difference. */
  boolean areEqual(Term left, Term right) {
    Loader loader = engine.countingLoader(settings.isLazy(), profile);
    return budget.counting(
        () ->
            engine.haveSameNormalForm(
                loader.compile(left),
                loader.compile(right),
                settings.has(Flag.ETA),
                settings.maxSize()));
  }

  /** Adds the term so far to the failure of reducing these terms, one after another. */
  LcException withTermSoFar(
      LcException error, List<Term> terms, Strategy strategy, boolean normalize) {
    boolean isShown =
        switch (error.kind()) {
          case STEPS, TIMEOUT, ENDLESS ->
              settings.has(Flag.DIAGNOSE) && !settings.has(Flag.KEEP_GOING);
          default -> false;
        };
    if (!isShown || error.diagnostic().span() != null) {
      return error;
    }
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
}
