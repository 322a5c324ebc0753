package lc.polyglot.context;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lc.runtime.trampoline.Census;
import lc.term.limits.Footprint;
import lc.term.limits.MemoryLimit;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * The memory limit of a context in a host's JVM. The heap belongs to the host, so a full heap
 * proves nothing about one context. It only prompts a {@link Census} of the context's own data. The
 * context is stopped if that data passes the limit, or if it is still growing while the host runs
 * out of room.
 */
final class ContextMemory implements MemoryLimit {
  /**
   * While the data is not growing, the pause between two counts is this many times as long as a
   * count takes.
   */
  private static final int TIME_SHARE = 8;

  /** Growing data is counted about this many times on its way to the limit. */
  private static final int COUNTS_PER_LIMIT = 16;

  /** The reserve is one part in this many of the heap, in pieces that any collector can move. */
  private static final int RESERVE_SHARE = 16;

  private static final int PIECE_BYTES = 1 << 16;

  /**
   * A context hardly runs between two counts of a crowded heap, so this many may miss its growth.
   */
  private static final int RECENT_COUNTS = 4;

  private final Runtime runtime = Runtime.getRuntime();
  private final long maxBytes;
  private final Supplier<Footprint> values;
  private long lastCount = System.nanoTime();
  private long nextCount = lastCount;
  private long usedAtCount;
  private long ownAtCount = Long.MAX_VALUE;

  /**
   * Memory that is set aside once the heap looks full, which may only be garbage. The JVM takes it
   * back when memory has really run out, and that leaves room to stop the context.
   */
  private @Nullable SoftReference<byte[][]> reserve;

  private boolean hasRunOut;
  private int countsSinceGrowth;

  ContextMemory(long bytes, Supplier<Footprint> values) {
    this.maxBytes = Math.min(bytes, MemoryLimit.usableHeapBytes());
    this.values = values;
  }

  @Override
  public long maxBytes() {
    return maxBytes;
  }

  @Override
  public void check(List<Footprint> work) {
    long used = used();
    long start = System.nanoTime();
    if (isOverrunning()) {
      throw heapIsFull();
    } else if (reserve != null && reserve.get() == null) {
      reserve = null;
      hasRunOut = true;
      nextCount = start;
    }
    // Counting starts when the heap holds half the limit, so that there is an earlier count to
    // compare with by the time it matters.
    if (used < maxBytes / 2 || (start - nextCount < 0 && !isFillingUp(used))) {
      return;
    }
    List<Footprint> roots = new ArrayList<>(work);
    roots.add(values.get());
    long own = Census.bytesOf(roots, bytes -> bytes >= maxBytes || isOverrunning());
    if (isOverrunning()) {
      throw heapIsFull();
    }
    boolean isGrowing = own - MIB > ownAtCount;
    countsSinceGrowth = isGrowing ? 0 : countsSinceGrowth + 1;
    long end = System.nanoTime();
    // The next count should come when the data, at its present pace, has grown by one more part of
    // the limit. If it grows slowly or not at all, the pause may be twice the last one.
    double parts = isGrowing ? (double) (own - ownAtCount) * COUNTS_PER_LIMIT / maxBytes : 0;
    long sinceLast = ownAtCount == Long.MAX_VALUE ? 0 : start - lastCount;
    long pause = Math.min(TIME_SHARE * (end - start), (long) (sinceLast / Math.max(0.5, parts)));
    // Growth of less than a MiB is within the error of a count. The lowest count is kept, so that
    // many small rises are noticed together.
    ownAtCount = isGrowing ? own : Math.min(own, ownAtCount);
    usedAtCount = used();
    lastCount = end;
    nextCount = end + pause;
    if (own >= maxBytes) {
      throw reached();
    } else if (isGrowing && (own > oldSpace() / 4 * 3 || (hasRunOut && crowdsHost(own)))) {
      throw heapIsFull();
    } else if (!crowdsHost(own)) {
      hasRunOut = false;
    } else if (isGrowing && reserve == null) {
      reserve =
          new SoftReference<>(
              new byte[(int) (runtime.maxMemory() / RESERVE_SHARE / PIECE_BYTES)][PIECE_BYTES]);
    }
  }

  /** Whether memory has run out while it grew. No count may follow, as that takes memory itself. */
  private boolean isOverrunning() {
    return reserve != null
        && reserve.get() == null
        && countsSinceGrowth < RECENT_COUNTS
        && crowdsHost(ownAtCount);
  }

  private static LcException heapIsFull() {
    return new LcException(
            LcException.Kind.MEMORY,
            "out of memory: this context keeps growing, and the Java heap is nearly full",
            null,
            null)
        .withHint("the term may grow for ever; if it is only large, ", Remedy.ENLARGE_HEAP);
  }

  /**
   * Whether the heap is so close to full that the next count cannot wait. Lower down, a rise means
   * little, since garbage makes the heap rise all the time.
   */
  private boolean isFillingUp(long used) {
    long usable = MemoryLimit.usableHeapBytes();
    return used > Math.max(usable, usedAtCount + usable / COUNTS_PER_LIMIT);
  }

  /** Whether the context holds more than twice the room that the host seems to have left. */
  private boolean crowdsHost(long own) {
    long heap = runtime.maxMemory();
    return own > 2 * (heap / 10 * 9 - used()) && own > heap / 32;
  }

  /**
   * Some collectors keep a third of the heap for young objects, and thrash when the rest is full.
   */
  private long oldSpace() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getUsage().getMax())
        .reduce(runtime.maxMemory() / 2, Math::max);
  }

  private long used() {
    return runtime.totalMemory() - runtime.freeMemory();
  }
}
