package lc.limits;

import java.math.BigDecimal;
import java.time.Duration;
import lc.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * The time and memory a run may use, and the user's wish to stop it. Long work calls {@link #poll}
 * in its loops; only {@link #interrupt} may be called from another thread.
 */
public final class Limits {
  private static final long MIB = 1 << 20;
  private static final int POLLS_PER_CHECK = 1 << 12;

  /** Enough for normal forms of tens of millions of nodes, yet endless growth soon reaches it. */
  private static final long DEFAULT_MEMORY = 3072 * MIB;

  /** Room for garbage, so that a small limit does not force one collection after another. */
  private static final long GARBAGE_ALLOWANCE = 96 * MIB;

  private final @Nullable Duration timeout;
  private final long maxMemory;
  private long started = System.nanoTime();
  private long collectAbove;
  private int polls;
  private volatile boolean interrupted;
  private @Nullable Limits outer;
  private @Nullable Runnable onCheck;

  /** Creates limits whose clock starts now; a {@code maxMemory} of 0 takes the default. */
  public Limits(@Nullable Duration timeout, long maxMemory) {
    long heap = Runtime.getRuntime().maxMemory();
    // Past this share of the heap, the collector does little but search for room.
    long usable = heap / 10 * 7;

    this.timeout = timeout;
    this.maxMemory = Math.min(usable, maxMemory > 0 ? maxMemory : DEFAULT_MEMORY);
    this.collectAbove = collectionThreshold(0);
  }

  /** No limit but the heap's. */
  public static Limits none() {
    return new Limits(null, Long.MAX_VALUE);
  }

  /** Limits for a side task: a short time of its own, and the same memory and interrupt. */
  public Limits forSideTask(Duration time) {
    Limits side = new Limits(time, maxMemory);
    side.outer = this;
    side.onCheck = onCheck;
    return side;
  }

  /** Has each check run {@code action} first. Long work checks many times a second. */
  public void onCheck(@Nullable Runnable action) {
    onCheck = action;
  }

  /** Starts the clock again and forgets an interrupt. */
  public void restart() {
    started = System.nanoTime();
    interrupted = false;
  }

  public void interrupt() {
    interrupted = true;
  }

  /** Checks the limits now and then; cheap enough for an inner loop. */
  public void poll() {
    if (++polls % POLLS_PER_CHECK == 0) {
      check();
    }
  }

  /** Throws if a limit has been reached. */
  public void check() {
    if (onCheck != null) {
      onCheck.run();
    }
    if (interrupted || (outer != null && outer.interrupted)) {
      throw new LcException(LcException.Kind.INTERRUPTED, "interrupted", null, null);
    }
    if (timeout != null && System.nanoTime() - started > timeout.toNanos()) {
      throw timedOut(timeout);
    }
    if (usedMemory() > collectAbove) {
      // Only a collection can tell live data from garbage.
      System.gc();
      long live = usedMemory();
      if (live > maxMemory) {
        throw outOfMemory();
      }
      collectAbove = collectionThreshold(live);
    }
  }

  public static LcException timedOut(Duration timeout) {
    String seconds = BigDecimal.valueOf(timeout.toNanos(), 9).stripTrailingZeros().toPlainString();
    return LcException.limit(
        "timeout: no result within the time limit of " + seconds + " s",
        "the term may never finish; if it only needs longer, raise the timeout");
  }

  public LcException outOfMemory() {
    return new LcException(
        LcException.Kind.MEMORY,
        "out of memory: the limit is " + Math.ceilDiv(maxMemory, MIB) + " MiB",
        null,
        "the term may grow for ever; if it is only large, raise --max-memory");
  }

  private long collectionThreshold(long live) {
    long threshold = Math.max(maxMemory, live + live / 4) + GARBAGE_ALLOWANCE;
    return Math.min(threshold, Runtime.getRuntime().maxMemory() / 20 * 17);
  }

  private static long usedMemory() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
