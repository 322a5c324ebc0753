package lc.launcher;

import static lc.term.limits.MemoryLimit.MIB;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Steers the JVM's serial collector, which by itself never enlarges the young generation, and grows
 * the old one before it looks for garbage there. Under any other collector it does nothing.
 *
 * <p>When data piles up in the old generation, a full collection finds out how much of it is alive.
 * The young generation is sized by the part that is. The part that is not was copied in vain, and
 * while young collections waste more than a full one costs, full ones take their place.
 *
 * <p>Lazy streams cause such waste. A dead thunk in the old generation points to the next cell, and
 * that to the next, so each young collection copies all of the stream that came since. A full one
 * frees that thunk, but moves the current one to the old generation.
 */
final class HeapSizer implements Runnable {
  private static final long MAX_YOUNG_BYTES = 1024 * MIB;

  /** The old generation may gain one part in this many of eden at each collection, for free. */
  private static final int TOLERATED_SHARE = 16;

  /** How much it may gain beyond that before it is looked at, unless its live data is large. */
  private static final long PILE_BYTES = 16 * MIB;

  /** The garbage that it may hold in any case, beyond twice its live data. */
  private static final long OLD_GARBAGE_BYTES = 128 * MIB;

  /** The young generation is made at least this many times the live data. */
  private static final int YOUNG_PER_LIVE = 8;

  /**
   * A run that piles up data from its first collections is likely to go on, and each later step of
   * growth would copy all of it again. So it gets this factor, divided by the collections so far.
   */
  private static final int EARLY_YOUNG_PER_LIVE = 64;

  /** A full collection costs as much as copying its live data, and some more, this many times. */
  private static final int FULL_COST = 4;

  private static final long FULL_EXTRA_BYTES = 4 * MIB;

  /** Each full collection discounts the waste, so that a young one is tried again in the end. */
  private static final double WASTE_DISCOUNT = 63.0 / 64;

  private final long maxYoungBytes;

  /**
   * Cleared by the first collection. Until then the JVM is not asked about its heap, which takes
   * time that a short run should not pay.
   */
  private final WeakReference<Object> beforeFirstCollection = new WeakReference<>(new Object());

  private boolean hasLooked;
  private @Nullable SerialHeap heap;
  private long collections;
  private long keptBytes;
  private long liveBytes;
  private long pileBytes;

  /** The share of eden that a young collection is expected to copy in vain. */
  private double waste;

  /** Creates a sizer for a run that may keep {@code maxLiveBytes}. */
  HeapSizer(long maxLiveBytes) {
    maxYoungBytes = Math.min(MAX_YOUNG_BYTES, maxLiveBytes / 2);
  }

  @Override
  public void run() {
    if (!hasLooked && beforeFirstCollection.refersTo(null)) {
      hasLooked = true;
      heap = SerialHeap.find();
    }
    if (heap == null) {
      return;
    }
    heap.keepYoungSize();
    if (heap.youngCollections() > collections) {
      afterYoungCollection(heap);
    } else if (isFullCheaper(heap) && heap.isEdenNearlyFull()) {
      collect(heap, 0);
      waste *= WASTE_DISCOUNT;
    }
  }

  private boolean isFullCheaper(SerialHeap heap) {
    return waste > 0 && waste * heap.edenBytes() > FULL_COST * (liveBytes + FULL_EXTRA_BYTES);
  }

  private void afterYoungCollection(SerialHeap heap) {
    long allocated = (heap.youngCollections() - collections) * heap.edenBytes();
    long kept = heap.keptBytes();
    long gained = kept - keptBytes;
    collections = heap.youngCollections();
    keptBytes = kept;
    pileBytes = Math.max(0, pileBytes + gained - allocated / TOLERATED_SHARE);
    if (pileBytes > Math.max(PILE_BYTES, 3 * liveBytes)
        || kept > 3 * liveBytes + OLD_GARBAGE_BYTES) {
      long factor = Math.max(YOUNG_PER_LIVE, EARLY_YOUNG_PER_LIVE / collections);
      collect(heap, Math.min(maxYoungBytes, factor * kept));
      double deadShare = 1 - (double) liveBytes / kept;
      waste = deadShare * gained / allocated;
    }
  }

  private void collect(SerialHeap heap, long wantedYoungBytes) {
    heap.collect(wantedYoungBytes);
    liveBytes = heap.keptBytes();
    keptBytes = liveBytes;
    pileBytes = 0;
  }
}
