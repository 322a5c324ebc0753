package lc.polyglot.language;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lc.runtime.trampoline.Census;
import lc.term.limits.Footprint;
import lc.term.limits.MemoryLimit;
import lc.term.source.LcException;

/**
 * The limit in a host's JVM: on one context's own data. The heap is the host's, so its being full
 * only makes the context count that data, and it is stopped for that only while it keeps growing.
 */
final class ContextMemory implements MemoryLimit {
  /** Counting takes at most one part in this many of the time, while the data does not grow. */
  private static final int TIME_SHARE = 8;

  private static final int COUNTS_PER_LIMIT = 16;

  private final Runtime runtime = Runtime.getRuntime();
  private final long maxBytes;
  private final Supplier<Footprint> values;
  private long lastCount = System.nanoTime();
  private long nextCount = lastCount;
  private long usedAtCount;
  private long ownAtCount = Long.MAX_VALUE;

  ContextMemory(long bytes, Supplier<Footprint> values) {
    this.maxBytes = Math.min(bytes, MemoryLimit.usableHeapBytes());
    this.values = values;
  }

  @Override
  public long maxBytes() {
    return maxBytes;
  }

  @Override
  public String option() {
    return "lc.MaxMemory";
  }

  @Override
  public void check(List<Footprint> work) {
    long used = used();
    long start = System.nanoTime();
    // Starting at half gives the count before the limit to compare with.
    if (used < maxBytes / 2 || (start - nextCount < 0 && !isFillingUp(used))) {
      return;
    }
    List<Footprint> roots = new ArrayList<>(work);
    roots.add(values.get());
    long own = Census.bytesOf(roots, maxBytes);
    boolean isGrowing = own - MIB > ownAtCount;
    long end = System.nanoTime();
    // A pause at most doubles, and ends when the data has grown by one more part at its pace so
    // far.
    double parts = isGrowing ? (double) (own - ownAtCount) * COUNTS_PER_LIMIT / maxBytes : 0;
    long sinceLast = ownAtCount == Long.MAX_VALUE ? 0 : start - lastCount;
    long pause = Math.min(TIME_SHARE * (end - start), (long) (sinceLast / Math.max(0.5, parts)));
    // Slow growth has to add up.
    ownAtCount = isGrowing ? own : Math.min(own, ownAtCount);
    usedAtCount = used();
    lastCount = end;
    nextCount = end + pause;
    if (own >= maxBytes) {
      throw reached();
    } else if (isGrowing && crowdsHost(own)) {
      // What is used may be garbage. The host may refuse this, and then has to be believed.
      System.gc();
      usedAtCount = used();
      if (crowdsHost(own)) {
        throw new LcException(
            LcException.Kind.MEMORY,
            "out of memory: this context keeps growing, and the Java heap is nearly full",
            null,
            "the term may grow for ever; if it is only large, give Java a larger heap than lc.MaxMemory needs, with -Xmx");
      }
    }
  }

  /** Garbage makes the heap rise all the time, so only a rise near its top cuts a pause short. */
  private boolean isFillingUp(long used) {
    long usable = MemoryLimit.usableHeapBytes();
    return used > Math.max(usable, usedAtCount + usable / COUNTS_PER_LIMIT);
  }

  /**
   * Whether the context has more than twice what is left for everyone, or most of the old space.
   */
  private boolean crowdsHost(long own) {
    long heap = runtime.maxMemory();
    return (own > 2 * (heap / 10 * 9 - used()) && own > heap / 32) || own > oldSpace() / 4 * 3;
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
