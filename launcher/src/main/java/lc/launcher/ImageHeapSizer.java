package lc.launcher;

import static lc.term.limits.MemoryLimit.MIB;

/**
 * Decides when a native image collects garbage. Its collector cannot be resized while it runs, so
 * it is built with far more room than most runs need, and this class calls it sooner.
 *
 * <p>Each collection is a full one, which copies the live data and looks at nothing else. So a dead
 * thunk never keeps a stream alive, as it can in an old generation.
 */
final class ImageHeapSizer implements Runnable {
  /** Fresh memory is about as slow to touch as data is to copy, so a run starts with little. */
  private static final long FIRST_ROOM_BYTES = 4 * MIB;

  /** The room grows after a collection that took more than one part in this many of the time. */
  private static final int TOLERATED_SHARE = 6;

  /** It grows by this many times the live data, up to the second factor. */
  private static final int STEP_PER_LIVE = 4;

  private static final int ROOM_PER_LIVE = 32;

  /**
   * A run with this much data, which keeps most of what it makes, gets all its room at once. Each
   * step would copy that data again.
   */
  private static final long PILE_BYTES = 16 * MIB;

  private final Runtime runtime = Runtime.getRuntime();
  private final long maxRoomBytes;

  /** How much may be allocated between two collections. */
  private long roomBytes = FIRST_ROOM_BYTES;

  private long liveBytes;
  private long lastCollectionEnd = System.nanoTime();

  /** Creates a sizer for a run that may keep {@code maxLiveBytes}. */
  ImageHeapSizer(long maxLiveBytes) {
    maxRoomBytes = Math.max(FIRST_ROOM_BYTES, maxLiveBytes / 2);
  }

  @Override
  public void run() {
    long allocated = usedBytes() - liveBytes;
    if (allocated <= roomBytes) {
      return;
    }
    long start = System.nanoTime();
    System.gc();
    long end = System.nanoTime();
    long live = usedBytes();
    if ((end - start) * TOLERATED_SHARE > end - lastCollectionEnd) {
      boolean pilesUp = live > PILE_BYTES && live - liveBytes > allocated / 2;
      long most = ROOM_PER_LIVE * live;
      long wanted = pilesUp ? most : Math.min(most, roomBytes + STEP_PER_LIVE * live);
      roomBytes = Math.clamp(wanted, roomBytes, maxRoomBytes);
    }
    liveBytes = live;
    lastCollectionEnd = end;
  }

  private long usedBytes() {
    return runtime.totalMemory() - runtime.freeMemory();
  }
}
