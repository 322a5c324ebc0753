package lc.session;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import lc.reasoning.stepper.Stepper;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.limits.Limits;
import lc.term.limits.MemoryLimit;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a proof that a long reduction is endless. The engine has no terms to compare, so now
 * and then the stepper starts on the statement afresh, for a small part of the time so far.
 */
final class Watchdog implements Runnable {
  static final long FIRST_LOOK_NANOS = 200_000_000;

  /** The next look comes when the run has lasted this many times as long. */
  private static final int SPACING = 8;

  /** A look takes one part in this many of the time so far. */
  private static final int TIME_SHARE = 64;

  /**
   * A look during the run writes out no numeral that takes more than this. Its term would crowd the
   * run's own data out of the young generation, and that halves the speed of a lazy stream.
   */
  private static final long ROOM_BYTES = MemoryLimit.MIB;

  private final List<Term> terms;
  private final Strategy strategy;
  private final boolean normalize;
  private final Limits limits;

  /**
   * The limits for a look. They are made before the watch begins, or each look would start further
   * looks.
   */
  private final Limits unwatched;

  private final long start = System.nanoTime();
  private long nextLook = FIRST_LOOK_NANOS;

  /** Creates a watchdog for work that cannot end unless each of these reductions does. */
  Watchdog(List<Term> terms, Strategy strategy, boolean normalize, Limits limits) {
    this.terms = terms;
    this.strategy = strategy;
    this.normalize = normalize;
    this.limits = limits;
    this.unwatched = limits.forSideTask(null);
  }

  /** Does the work, and ends it if it is proved endless. */
  <T> T watch(Supplier<T> work) {
    return limits.checking(this, work);
  }

  @Override
  public void run() {
    long elapsed = System.nanoTime() - start;
    if (elapsed >= nextLook) {
      nextLook = elapsed * SPACING;
      LcException verdict = look(unwatched.withRoomFor(ROOM_BYTES));
      if (verdict != null) {
        throw verdict;
      }
    }
  }

  /** Takes a last look, once the work has failed at a limit. */
  @Nullable LcException look() {
    return look(unwatched);
  }

  /**
   * Runs the stepper for a while, and gives its proof of endlessness as an error, or null. However
   * short the time, it gets a few thousand steps, since limits are only checked that often.
   */
  private @Nullable LcException look(Limits within) {
    Duration time = Duration.ofNanos((System.nanoTime() - start) / TIME_SHARE);
    for (Term term : terms) {
      try {
        Stepper stepper = new Stepper(term, strategy, normalize, within.forSideTask(time));
        while (stepper.findRedex()) {
          stepper.contractUpTo(Long.MAX_VALUE);
        }
      } catch (LcException e) {
        if (e.kind().isEndless()) {
          return e;
        }
      }
    }
    return null;
  }
}
