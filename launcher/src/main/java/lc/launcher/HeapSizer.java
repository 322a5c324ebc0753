package lc.launcher;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Sizes the heap of lc's own process, by what the serial collector is costing. Left alone, that
 * collector never enlarges the young generation, and would rather grow the old one than look for
 * garbage in it. It takes its sizes from the share of free space after a full collection, so that
 * is the one lever. Under any other collector this does nothing.
 */
final class HeapSizer implements Runnable {
  private static final long MIB = 1 << 20;
  private static final long MAX_YOUNG_BYTES = 1024 * MIB;
  private static final int GROWTH = 3;

  /** Young collections may take one part in this many of the time for free. */
  private static final int TOLERATED_SHARE = 5;

  /**
   * A full collection is cheaper than copying a stream if eden is this many times the live data.
   */
  private static final int EDEN_PER_LIVE = 6;

  /** The garbage that the old generation may hold, beyond twice its live data. */
  private static final long OLD_GARBAGE_BYTES = 128 * MIB;

  /** How many full collections stand in for young ones, before a young one is tried again. */
  private static final int STREAM_COLLECTIONS = 256;

  private static final int SMALL_RUN_COLLECTIONS = 128;

  /** A long run keeps its first heap if collections take less than one part in this many. */
  private static final int NEGLIGIBLE_SHARE = 16;

  private final long startMillis = now();
  private final long maxYoungBytes;
  private final boolean isLazy;

  /** Asking the JVM about its heap takes time, which a run that never collects is spared. */
  private final WeakReference<Object> beforeFirstCollection = new WeakReference<>(new Object());

  /**
   * After a young collection that nothing survives, the JVM enlarges the young generation unasked.
   */
  @SuppressWarnings("unused")
  private @Nullable Object survivor;

  private boolean hasLooked;
  private @Nullable SerialHeap heap;
  private long collections;
  private long collectingMillis;
  private long lastCollectionMillis = now();

  /** The time that young collections have taken beyond their share. */
  private long debtMillis;

  private long liveBytes;
  private long lastEdenBytes;
  private long lastOldBytes;
  private int fullCollectionsLeft;

  /** Creates a sizer for a run that may keep {@code maxLiveBytes}. */
  HeapSizer(long maxLiveBytes, boolean isLazy) {
    this.isLazy = isLazy;
    maxYoungBytes = Math.min(MAX_YOUNG_BYTES, maxLiveBytes / 2);
  }

  @Override
  public void run() {
    survivor = new Object();
    if (!hasLooked && beforeFirstCollection.refersTo(null)) {
      hasLooked = true;
      heap = SerialHeap.find();
    }
    if (heap != null && heap.youngCollections() > collections) {
      afterYoungCollection(heap);
    } else if (heap != null && fullCollectionsLeft > 0) {
      collectBeforeEdenFills(heap);
    }
  }

  private void afterYoungCollection(SerialHeap heap) {
    long paused = heap.youngMillis() - collectingMillis;

    debtMillis =
        Math.max(0, debtMillis + paused - (now() - lastCollectionMillis) / TOLERATED_SHARE);
    collections = heap.youngCollections();
    collectingMillis += paused;
    // Touching fresh memory costs about a millisecond for each MiB, so growth has to be earned.
    if (isLazy && liveBytes == 0 && heap.oldUsedBytes() < heap.edenBytes() / 2) {
      // Growing takes a full collection, which would promote the thunks of any stream; see relieve.
      debtMillis = 0;
    } else if (heap.oldUsedBytes() - lastOldBytes > heap.edenBytes() / 2 && liveBytes == 0) {
      // Copying data costs more than fresh memory does, and each later growth would copy it all
      // again.
      debtMillis = 0;
      liveBytes = heap.collect(maxYoungBytes);
      // If it goes on like this, a young collection would be followed by a full one anyway.
      fullCollectionsLeft = 1;
    } else if (hasOutgrownFirstHeap(heap)) {
      debtMillis = 0;
      liveBytes = heap.collect(Math.min(maxYoungBytes, GROWTH * heap.youngBytes()));
    } else if (debtMillis > heap.youngBytes() / MIB) {
      relieve(heap);
    }
    if (heap.oldUsedBytes() > 3 * liveBytes + OLD_GARBAGE_BYTES) {
      liveBytes = heap.collect(0);
    }
    lastCollectionMillis = now();
    lastOldBytes = heap.oldUsedBytes();
  }

  /** The first young generation is for small runs, which neither keep much of it nor last long. */
  private boolean hasOutgrownFirstHeap(SerialHeap heap) {
    return liveBytes == 0
        && ((collections >= SMALL_RUN_COLLECTIONS
                && collectingMillis > (now() - startMillis) / NEGLIGIBLE_SHARE)
            || heap.oldUsedBytes() > 2 * heap.edenBytes());
  }

  /**
   * Either much data is live, and more room lets more of it die young. Or a dead thunk of a stream
   * is old, and holds all the stream's later cells. No young collection can tell, and a full one
   * promotes the next such thunk; so while there is little else, only full ones are cheap.
   */
  private void relieve(SerialHeap heap) {
    debtMillis = 0;
    boolean canGrow = 5 * heap.youngBytes() < 4 * maxYoungBytes;
    if (canGrow || isLittleLive(heap)) {
      long wanted = Math.min(maxYoungBytes, GROWTH * heap.youngBytes());
      long kept = heap.oldUsedBytes();
      liveBytes = heap.collect(wanted);
      lastEdenBytes = 0;
      if (isLittleLive(heap)) {
        fullCollectionsLeft = STREAM_COLLECTIONS;
      } else if (liveBytes < kept / 2) {
        heap.collect(wanted);
      }
    }
  }

  private void collectBeforeEdenFills(SerialHeap heap) {
    long used = heap.edenUsedBytes();
    long step = Math.max(0, used - lastEdenBytes);
    lastEdenBytes = used;
    if (used + 2 * step > heap.edenBytes()) {
      liveBytes = heap.collect(Math.min(maxYoungBytes, GROWTH * heap.youngBytes()));
      lastEdenBytes = 0;
      fullCollectionsLeft = isLittleLive(heap) ? fullCollectionsLeft - 1 : 0;
    }
  }

  private boolean isLittleLive(SerialHeap heap) {
    return liveBytes < heap.edenBytes() / EDEN_PER_LIVE;
  }

  private static long now() {
    return System.nanoTime() / 1_000_000;
  }
}
