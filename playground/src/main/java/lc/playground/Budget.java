package lc.playground;

import java.time.Duration;
import java.util.List;
import lc.limits.Footprint;
import lc.limits.Limits;
import lc.limits.MemoryLimit;
import lc.source.LcException;

/**
 * How much one request may do. A page cannot ask how much memory it holds, but a poll of the limits
 * stands for at most a node or two, so a bound on polls is also one on memory.
 */
final class Budget implements MemoryLimit {
  static final String USE_LC = "the lc command compiles terms, and can do far more";

  private static final Duration TIME = Duration.ofSeconds(20);
  private static final int MAX_CHECKS = 6000;

  private final Limits limits = new Limits(TIME, this);
  private int checks;

  /** Limits for work that keeps little at a time, however long it goes on. */
  static Limits ofTime(Duration time) {
    Budget budget = new Budget();
    budget.checks = Integer.MIN_VALUE;
    return new Limits(time, budget);
  }

  Limits limits() {
    return limits;
  }

  void renew() {
    checks = 0;
    limits.restart();
  }

  @Override
  public long maxBytes() {
    return 64 * MIB;
  }

  @Override
  public void check(List<Footprint> work) {
    if (++checks > MAX_CHECKS) {
      throw reached();
    }
  }

  @Override
  public LcException reached() {
    return new LcException(
        LcException.Kind.MEMORY,
        "this needs more than the playground's limit of 25 million operations",
        null,
        USE_LC);
  }

  /** The launcher's hints at a limit name its options, which the page does not have. */
  static LcException reworded(LcException error) {
    boolean isLimit = error.kind().isLimit();
    return isLimit && !error.diagnostic().message().startsWith("this never finishes")
        ? error.withHint("the term may never finish; if it is only large, " + USE_LC)
        : error;
  }
}
