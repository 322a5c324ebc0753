package lc.launcher;

import static java.util.Objects.requireNonNull;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The heap of HotSpot's serial collector. */
final class SerialHeap {
  /** After a full collection, the old generation grows until this percentage of it is free. */
  private static final String FREE_SHARE = "MinHeapFreeRatio";

  /** The old generation is this many times the young one: the JVM's {@code NewRatio}. */
  private static final int OLD_PER_YOUNG = 2;

  private final GarbageCollectorMXBean young;
  private final MemoryPoolMXBean eden;
  private final MemoryPoolMXBean survivors;
  private final MemoryPoolMXBean old;
  private long lastEdenUsedBytes;

  @SuppressWarnings("unused")
  private @Nullable Object survivor;

  private SerialHeap(GarbageCollectorMXBean young, Map<String, MemoryPoolMXBean> pools) {
    this.young = young;
    eden = requireNonNull(pools.get("Eden Space"));
    survivors = requireNonNull(pools.get("Survivor Space"));
    old = requireNonNull(pools.get("Tenured Gen"));
  }

  /** Null under another collector. */
  static @Nullable SerialHeap find() {
    Map<String, MemoryPoolMXBean> pools = new HashMap<>();
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      pools.put(pool.getName(), pool);
    }
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      if (collector.getName().equals("Copy")) {
        return new SerialHeap(collector, pools);
      }
    }
    return null;
  }

  long youngCollections() {
    return young.getCollectionCount();
  }

  long edenBytes() {
    return eden.getUsage().getCommitted();
  }

  /** All that has outlived a collection, dead or alive. */
  long keptBytes() {
    return old.getUsage().getUsed() + survivors.getUsage().getUsed();
  }

  /** Whether eden may well be full by the next time that this is asked. */
  boolean isEdenNearlyFull() {
    long used = eden.getUsage().getUsed();
    long step = Math.max(0, used - lastEdenUsedBytes);
    lastEdenUsedBytes = used;
    return used + 2 * step > edenBytes();
  }

  /**
   * Makes an object for the next young collection to find alive. If nothing at all survived one,
   * the JVM would enlarge the young generation unasked.
   */
  void keepYoungSize() {
    survivor = new Object();
  }

  /**
   * Collects all garbage. The young generation then grows to {@code wantedBytes} if all that was
   * kept is still alive, and in proportion if less is.
   */
  void collect(long wantedBytes) {
    HotSpotDiagnosticMXBean jvm =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    String usual = jvm.getVMOption(FREE_SHARE).getValue();
    long free = 100 - Math.ceilDiv(100 * keptBytes(), OLD_PER_YOUNG * Math.max(1, wantedBytes));
    jvm.setVMOption(FREE_SHARE, Long.toString(Math.clamp(free, 0, 99)));
    System.gc();
    jvm.setVMOption(FREE_SHARE, usual);
  }
}
