package lc.launcher;

import java.util.List;
import lc.term.limits.Footprint;
import lc.term.limits.MemoryLimit;

/**
 * The memory limit in lc's own process, where it applies to all live data in the heap. Only a full
 * collection tells how much that is, so one is forced when the used heap is well past the limit.
 */
final class HeapLimit implements MemoryLimit {
  /** Enough for normal forms of tens of millions of nodes, yet endless growth soon reaches it. */
  static final long DEFAULT_BYTES = 3072 * MIB;

  /** Room for garbage, so that a small limit does not force one collection after another. */
  private static final long GARBAGE_ALLOWANCE = 96 * MIB;

  private final Runtime runtime = Runtime.getRuntime();
  private final long maxBytes;
  private final Runnable heapSizer;
  private long collectAbove;

  HeapLimit(long bytes, Watch watch) {
    maxBytes = Math.min(MemoryLimit.usableHeapBytes(), bytes);
    heapSizer = watch.heapSizer(maxBytes);
    noteCollection(0);
  }

  @Override
  public long maxBytes() {
    return maxBytes;
  }

  @Override
  public void check(List<Footprint> work) {
    heapSizer.run();
    if (used() > collectAbove) {
      System.gc();
      long live = used();
      if (live > maxBytes) {
        throw reached();
      }
      noteCollection(live);
    }
  }

  private void noteCollection(long live) {
    long threshold = Math.max(maxBytes, live + live / 2) + GARBAGE_ALLOWANCE;
    collectAbove = Math.min(threshold, runtime.maxMemory() / 20 * 17);
  }

  private long used() {
    return runtime.totalMemory() - runtime.freeMemory();
  }
}
