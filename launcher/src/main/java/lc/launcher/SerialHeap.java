package lc.launcher;

import static java.util.Objects.requireNonNull;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The generations of HotSpot's serial collector, as its management beans show them. */
record SerialHeap(
    GarbageCollectorMXBean young,
    MemoryPoolMXBean eden,
    MemoryPoolMXBean survivors,
    MemoryPoolMXBean old) {
  private static final String FREE_SHARE = "MinHeapFreeRatio";

  /** The old generation is this many times the young one: the JVM's {@code NewRatio}. */
  private static final int OLD_PER_YOUNG = 2;

  /** Null under another collector. */
  static @Nullable SerialHeap find() {
    Map<String, MemoryPoolMXBean> pools = new HashMap<>();
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      pools.put(pool.getName(), pool);
    }
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      if (collector.getName().equals("Copy")) {
        return new SerialHeap(
            collector,
            requireNonNull(pools.get("Eden Space")),
            requireNonNull(pools.get("Survivor Space")),
            requireNonNull(pools.get("Tenured Gen")));
      }
    }
    return null;
  }

  long youngCollections() {
    return young.getCollectionCount();
  }

  long youngMillis() {
    return young.getCollectionTime();
  }

  long edenBytes() {
    return eden.getUsage().getCommitted();
  }

  long edenUsedBytes() {
    return eden.getUsage().getUsed();
  }

  long youngBytes() {
    return edenBytes() + 2 * survivors.getUsage().getCommitted();
  }

  /** All that has outlived a collection, dead or alive. */
  long oldUsedBytes() {
    return old.getUsage().getUsed() + survivors.getUsage().getUsed();
  }

  /**
   * Collects all garbage, and gives the live bytes. The young generation grows to {@code wanted}
   * bytes if all that is in the heap is still alive, and in proportion if less is.
   */
  long collect(long wanted) {
    if (wanted <= youngBytes()) {
      System.gc();
      return oldUsedBytes();
    }
    HotSpotDiagnosticMXBean jvm =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    String usual = jvm.getVMOption(FREE_SHARE).getValue();
    long free =
        100 - Math.ceilDiv(100 * (oldUsedBytes() + edenUsedBytes()), OLD_PER_YOUNG * wanted);
    jvm.setVMOption(FREE_SHARE, Long.toString(Math.clamp(free, 0, 99)));
    System.gc();
    jvm.setVMOption(FREE_SHARE, usual);
    return oldUsedBytes();
  }
}
