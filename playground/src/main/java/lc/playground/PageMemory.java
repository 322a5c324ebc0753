package lc.playground;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import lc.runtime.trampoline.Census;
import lc.term.limits.Budget;
import lc.term.limits.Footprint;
import lc.term.limits.MemoryLimit;
import lc.term.limits.SideWork;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * The memory limit of one request from the page. A browser does not tell how much memory is in use.
 * Work on terms allocates at most a node or two each time it polls the limits, so there the polls
 * are counted. The engine makes far more garbage than live data, so there a {@link Census} counts
 * the data.
 */
final class PageMemory implements MemoryLimit {

  private static final Duration TIME = Duration.ofSeconds(20);
  private static final int MAX_CHECKS = 6000;
  private static final long MIN_NANOS_BETWEEN_COUNTS = 100_000_000;

  private final Budget budget = new Budget(TIME, this);
  private int checks;
  private @Nullable Footprint engine;
  private long nextCount;

  /** A budget for checking proofs, which keeps little at a time however long it goes on. */
  static Budget forProofs() {
    PageMemory memory = new PageMemory();
    memory.checks = Integer.MIN_VALUE;
    return memory.budget.untimed().forSideWork(SideWork.EDITOR_REQUEST);
  }

  Budget budget() {
    return budget;
  }

  /** Starts afresh, for work on terms. */
  void renew() {
    renewFor(null);
  }

  /** Starts afresh, for work on an engine that holds this data. */
  void renewFor(@Nullable Footprint data) {
    engine = data;
    checks = 0;
    nextCount = System.nanoTime() + MIN_NANOS_BETWEEN_COUNTS;
    budget.restart();
  }

  @Override
  public long maxBytes() {
    return 64 * MIB;
  }

  @Override
  public void check(List<Footprint> work) {
    if (engine == null && ++checks > MAX_CHECKS) {
      throw new LcException(
          LcException.Kind.MEMORY,
          "this needs more than the playground's limit of 25 million operations",
          null,
          null);
    }
    long start = System.nanoTime();
    if (engine != null && start > nextCount) {
      List<Footprint> all = new ArrayList<>(work);
      all.add(engine);
      if (Census.bytesOf(all, bytes -> bytes >= maxBytes()) >= maxBytes()) {
        throw reached();
      }
      // Counting may take a third of the time, and no more.
      long end = System.nanoTime();
      nextCount = end + Math.max(MIN_NANOS_BETWEEN_COUNTS, 2 * (end - start));
    }
  }

  @Override
  public LcException reached() {
    return new LcException(
        LcException.Kind.MEMORY,
        "this needs more than the playground's limit of 64 MiB",
        null,
        null);
  }
}
