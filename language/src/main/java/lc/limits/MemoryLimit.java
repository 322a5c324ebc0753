package lc.limits;

import lc.source.LcException;

/** Bounds the live data in the heap. Only a full collection can tell that from garbage. */
public final class MemoryLimit {
  private static final long MIB = 1 << 20;

  /** Enough for normal forms of tens of millions of nodes, yet endless growth soon reaches it. */
  private static final long DEFAULT_BYTES = 3072 * MIB;

  /** Room for garbage, so that a small limit does not force one collection after another. */
  private static final long GARBAGE_ALLOWANCE = 96 * MIB;

  private final Runtime runtime = Runtime.getRuntime();
  private final long maxBytes;
  private final boolean ownsHeap;
  private long collectAbove;
  private long heapSize;

  private MemoryLimit(long bytes, boolean ownsHeap) {
    // Past this share of the heap, the collector does little but search for room.
    long usable = runtime.maxMemory() / 10 * 7;
    this.maxBytes = Math.min(usable, bytes > 0 ? bytes : DEFAULT_BYTES);
    this.ownsHeap = ownsHeap;
    noteCollection(0);
  }

  /** A limit in a host's JVM; 0 bytes takes the default. */
  public static MemoryLimit inSharedHeap(long bytes) {
    return new MemoryLimit(bytes, false);
  }

  /**
   * A limit in a JVM that runs nothing else. Its collector would rather grow the heap than look for
   * old garbage, so this also collects when the heap has grown, which sizes it by its live data.
   */
  public static MemoryLimit inOwnHeap(long bytes) {
    return new MemoryLimit(bytes, true);
  }

  void check() {
    long size = runtime.totalMemory();
    // Near the limit, the collection that enforces it is soon enough.
    boolean hasGrown = ownsHeap && size > heapSize && size < maxBytes / 3 * 2;
    if (hasGrown || used() > collectAbove) {
      System.gc();
      long live = used();
      if (live > maxBytes) {
        throw reached();
      }
      noteCollection(live);
    }
  }

  LcException reached() {
    return new LcException(
        LcException.Kind.MEMORY,
        "out of memory: the limit is " + Math.ceilDiv(maxBytes, MIB) + " MiB",
        null,
        "the term may grow for ever; if it is only large, raise --max-memory");
  }

  private void noteCollection(long live) {
    long threshold = Math.max(maxBytes, live + live / 2) + GARBAGE_ALLOWANCE;
    collectAbove = Math.min(threshold, runtime.maxMemory() / 20 * 17);
    heapSize = runtime.totalMemory();
  }

  private long used() {
    return runtime.totalMemory() - runtime.freeMemory();
  }
}
