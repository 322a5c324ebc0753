package lc.launcher;

import static java.util.Objects.requireNonNull;
import static lc.term.limits.MemoryLimit.MIB;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Steers the JVM's serial collector, which by itself never enlarges the young generation, and grows
 * the old one before it looks for garbage there. Under any other collector it does nothing.
 *
 * <p>When data piles up in the old generation, a full collection finds out how much of it is alive.
 * The young generation is sized by the part that is.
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

  /** After a full collection, the old generation grows until this percentage of it is free. */
  private static final String FREE_SHARE = "MinHeapFreeRatio";

  /** The old generation is this many times the young one: the JVM's {@code NewRatio}. */
  private static final int OLD_PER_YOUNG = 2;

  private final long maxYoungBytes;
  private final Map<String, MemoryPoolMXBean> pools = new HashMap<>();

  /**
   * Cleared by the first collection. Until then the JVM is not asked about its heap, which takes
   * time that a short run should not pay.
   */
  private final WeakReference<Object> beforeFirstCollection = new WeakReference<>(new Object());

  private List<GarbageCollectorMXBean> collectors = List.of();

  /**
   * For the next young collection to find alive. If nothing at all survived one, the JVM would
   * enlarge the young generation unasked.
   */
  @SuppressWarnings("unused")
  private @Nullable Object survivor;

  private long collections;
  private long keptBytes;
  private long liveBytes;
  private long pileBytes;

  /** Creates a sizer for a run that may keep {@code maxLiveBytes}. */
  HeapSizer(long maxLiveBytes) {
    maxYoungBytes = Math.min(MAX_YOUNG_BYTES, maxLiveBytes / 2);
  }

  @Override
  public void run() {
    survivor = new Object();
    if (collectors.isEmpty() && beforeFirstCollection.refersTo(null)) {
      collectors = ManagementFactory.getGarbageCollectorMXBeans();
    }
    for (GarbageCollectorMXBean young : collectors) {
      if (young.getName().equals("Copy") && young.getCollectionCount() > collections) {
        afterYoungCollection(young.getCollectionCount());
      }
    }
  }

  private void afterYoungCollection(long count) {
    long allocated = (count - collections) * usageOf("Eden Space").getCommitted();
    long kept = keptBytes();
    pileBytes = Math.max(0, pileBytes + kept - keptBytes - allocated / TOLERATED_SHARE);
    collections = count;
    keptBytes = kept;
    if (pileBytes > Math.max(PILE_BYTES, 3 * liveBytes)
        || kept > 3 * liveBytes + OLD_GARBAGE_BYTES) {
      long factor = Math.max(YOUNG_PER_LIVE, EARLY_YOUNG_PER_LIVE / collections);
      collect(Math.min(maxYoungBytes, factor * kept));
    }
  }

  /**
   * Collects all garbage. The young generation then grows to {@code wantedBytes} if all that was
   * kept is still alive, and in proportion if less is.
   */
  private void collect(long wantedBytes) {
    HotSpotDiagnosticMXBean jvm =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    String usual = jvm.getVMOption(FREE_SHARE).getValue();
    long free = 100 - Math.ceilDiv(100 * keptBytes, OLD_PER_YOUNG * Math.max(1, wantedBytes));
    jvm.setVMOption(FREE_SHARE, Long.toString(Math.clamp(free, 0, 99)));
    System.gc();
    jvm.setVMOption(FREE_SHARE, usual);
    liveBytes = keptBytes();
    keptBytes = liveBytes;
    pileBytes = 0;
  }

  /** All that has outlived a collection, dead or alive. */
  private long keptBytes() {
    return usageOf("Tenured Gen").getUsed() + usageOf("Survivor Space").getUsed();
  }

  private MemoryUsage usageOf(String pool) {
    if (pools.isEmpty()) {
      ManagementFactory.getMemoryPoolMXBeans().forEach(it -> pools.put(it.getName(), it));
    }
    return requireNonNull(pools.get(pool)).getUsage();
  }
}
