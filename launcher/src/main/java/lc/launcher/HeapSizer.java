package lc.launcher;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Grows the heap of lc's own process when collections take too much of the time.
 *
 * <p>Left alone, the serial collector never enlarges the young generation, and it grows the old one
 * before it looks for garbage there. It only resizes the heap after a full collection, by the share
 * that is to be free. So this class forces such collections, with that share set as it needs. Under
 * any other collector it does nothing.
 */
final class HeapSizer implements Runnable {
  private static final long MIB = 1 << 20;
  private static final long MAX_YOUNG_BYTES = 1024 * MIB;
  private static final int GROWTH = 3;

  /**
   * Young collections may take one part in this many of the time before they count as too costly.
   */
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

  /**
   * Cleared by the first collection. Until then the JVM is not asked about its heap, which takes
   * time that a short run should not pay.
   */
  private final WeakReference<Object> beforeFirstCollection = new WeakReference<>(new Object());

  /**
   * A fresh object for each young collection to find alive. If nothing at all survived one, the JVM
   * would enlarge the young generation unasked.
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
  private long oldBytesBeforeLast;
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
    // Fresh memory costs about a millisecond for each MiB that is first touched. So the heap grows
    // only when collections have wasted more time than that.
    if (isLazy && liveBytes == 0 && heap.oldUsedBytes() < heap.edenBytes() / 2) {
      // A lazy run that keeps little is left alone. Growing takes a full collection, which would
      // move a stream's thunk to the old generation; see relieve for why that is costly.
      debtMillis = 0;
    } else if (heap.oldUsedBytes() - oldBytesBeforeLast > heap.edenBytes() / 2 && liveBytes == 0) {
      // Much has survived the last two collections, so the program is building something large. The
      // heap goes to its full size at once, since each later growth would copy all of that again.
      debtMillis = 0;
      liveBytes = heap.collect(maxYoungBytes);
      // If everything keeps surviving, the next young collection would be followed by a full one.
      // So only the full one is run.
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
    oldBytesBeforeLast = lastOldBytes;
    lastOldBytes = heap.oldUsedBytes();
  }

  /**
   * Whether a run is too long, or keeps too much, for the small young generation that it started
   * with.
   */
  private boolean hasOutgrownFirstHeap(SerialHeap heap) {
    return liveBytes == 0
        && ((collections >= SMALL_RUN_COLLECTIONS
                && collectingMillis > (now() - startMillis) / NEGLIGIBLE_SHARE)
            || heap.oldUsedBytes() > 2 * heap.edenBytes());
  }

  /**
   * Acts on young collections that have cost too much. There are two causes.
   *
   * <p>If much data is live, a larger young generation lets more of it die before it is copied.
   *
   * <p>If little is live, a dead thunk of a lazy stream has reached the old generation. It points
   * to the next cell, and that to the next, so each young collection copies the whole stream since.
   * A full collection frees that thunk, but promotes the current one, and the trouble starts again.
   * With so little live data, full collections are cheap, so for a while they replace the young
   * ones.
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
