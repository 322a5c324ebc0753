package lc.session;

import java.time.Duration;
import java.util.function.Consumer;
import lc.output.report.Console;
import lc.output.report.Excerpts;
import lc.output.report.Profile;
import lc.output.report.Stepping;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.notation.Format;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.limits.Limits;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * Counts the textbook's steps on the first tier, which is many times faster than rewriting terms.
 * That tier has no terms to show, though. So when a reduction fails, the stepper repeats it to tell
 * how far it got.
 */
final class Counting {

  /** After a timeout, how long the stepper gets for a term to show. */
  private static final Duration TIME_FOR_TERM = Duration.ofMillis(100);

  private final Settings settings;
  private final Limits limits;
  private final Evaluator engine;
  private final @Nullable Profile profile;
  private long steps;

  Counting(Settings settings, Limits limits, Evaluator engine, @Nullable Profile profile) {
    this.profile = profile;
    this.settings = settings;
    this.limits = limits;
    this.engine = engine;
  }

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

  /** The steps of all the terms so far, which share the one limit. */
  long steps() {
    return steps;
  }

  Term reduce(Term term, Strategy strategy, boolean normalize, long maxNodes) {
    Consumer<Limits> rewrite =
        within ->
            new Stepping(settings, within, new Console.Silent())
                .after(steps)
                .reduce(term, strategy, normalize, false);
    boolean isStrong = normalize || strategy == Strategy.NORMAL;
    try {
      Evaluator.Counted counted =
          engine.count(
              term,
              strategy.isOutermostFirst(),
              isStrong,
              settings.maxSteps() - steps,
              maxNodes,
              profile);
      steps += counted.steps();
      return counted.result();
    } catch (LcException e) {
      throw settings.has(Flag.KEEP_GOING) || !settings.has(Flag.DIAGNOSE)
          ? plain(e)
          : explained(e, rewrite);
    }
  }

  /**
   * Puts the user's own limit into the message. The engine was given only the steps that earlier
   * terms had left.
   */
  private LcException plain(LcException error) {
    return error.kind() == LcException.Kind.STEPS
        ? Stepping.limitReached(settings.maxSteps())
        : error;
  }

  private LcException explained(LcException error, Consumer<Limits> rewrite) {
    boolean isTimeout = error.kind() == LcException.Kind.TIMEOUT;
    if (!isTimeout
        && error.kind() != LcException.Kind.STEPS
        && error.kind() != LcException.Kind.ENDLESS) {
      return error;
    }
    boolean hasLimit = error.kind() == LcException.Kind.STEPS;
    try {
      rewrite.accept(
          hasLimit ? limits : limits.forSideTask(isTimeout ? TIME_FOR_TERM : Excerpts.TIME));
    } catch (LcException found) {
      if (found.kind() == LcException.Kind.TIMEOUT && !hasLimit) {
        return error.withNotes(found.diagnostic().notes().toArray(new String[0]));
      }
      return found.kind() == LcException.Kind.MEMORY ? plain(error) : found;
    }
    return plain(error);
  }
}
