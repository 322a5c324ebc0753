package lc.term.limits;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * The time and memory a run may use, and the user's wish to stop it. Long work calls {@link #poll}
 * in its loops; only {@link #interrupt} may be called from another thread.
 */
public final class Limits {

  private static final int POLLS_PER_CHECK = 1 << 12;

  private final @Nullable Duration timeout;
  private final MemoryLimit memory;
  private long started = System.nanoTime();

  private long roomBytes = Long.MAX_VALUE;
  private int polls;
  private volatile boolean interrupted;
  private @Nullable Limits outer;
  private @Nullable Runnable onCheck;
  private List<Footprint> work = new ArrayList<>();

  /** Creates limits whose clock starts now. */
  public Limits(@Nullable Duration timeout, MemoryLimit memory) {
    this.timeout = timeout;
    this.memory = memory;
  }

  public static Limits none() {
    return new Limits(null, MemoryLimit.NONE);
  }

  /** Limits for a side task: its own time, if any, and the same memory and interrupt. */
  public Limits forSideTask(@Nullable Duration time) {
    Limits side = new Limits(time, memory);
    side.outer = this;
    side.work = work;
    side.roomBytes = roomBytes;
    side.onCheck = onCheck;
    return side;
  }

  /** Limits for a side task that is to build nothing which it knows to be larger than this. */
  public Limits withRoomFor(long bytes) {
    Limits side = forSideTask(null);
    side.roomBytes = bytes;
    return side;
  }

  /** Has each check run {@code action} first. Long work checks many times a second. */
  public void onCheck(@Nullable Runnable action) {
    onCheck = action;
  }

  /** Does a task, during which each check also runs {@code action}, which may throw. */
  public <T> T checking(Runnable action, Supplier<T> task) {
    Runnable usual = onCheck;
    onCheck =
        usual == null
            ? action
            : () -> {
              usual.run();
              action.run();
            };
    try {
      return task.get();
    } finally {
      onCheck = usual;
    }
  }

  /** Does a task, during which {@code data} counts towards the run's memory. */
  public <T> T holding(Footprint data, Supplier<T> task) {
    work.add(data);
    try {
      return task.get();
    } finally {
      work.removeLast();
    }
  }

  /** Starts the clock again and forgets an interrupt. */
  public void restart() {
    restartClock();
    interrupted = false;
  }

  public void restartClock() {
    // Without a timeout the clock is not read, as that would take a fifth of a short call from a
    // host.
    if (timeout != null) {
      started = System.nanoTime();
    }
  }

  /** Null if there is no time limit; negative once that has passed. */
  public @Nullable Duration timeLeft() {
    return timeout == null ? null : timeout.minusNanos(System.nanoTime() - started);
  }

  public void interrupt() {
    interrupted = true;
  }

  /** Checks the limits now and then; cheap enough for an inner loop. */
  public void poll() {
    if (++polls % POLLS_PER_CHECK == 0) {
      check();
    }
  }

  /** Throws if a limit has been reached. */
  public void check() {
    if (onCheck != null) {
      onCheck.run();
    }
    if (interrupted || (outer != null && outer.interrupted)) {
      throw new LcException(LcException.Kind.INTERRUPTED, "interrupted", null, null);
    }
    if (timeout != null && System.nanoTime() - started > timeout.toNanos()) {
      throw timedOut(timeout);
    }
    memory.check(work);
  }

  public static LcException timedOut(Duration timeout) {
    return new LcException(
            LcException.Kind.TIMEOUT,
            "timeout: no result within the time limit of " + secondsIn(timeout) + " s",
            null,
            null)
        .withHint("the term may never finish; if it only needs longer, ", Remedy.RAISE_TIMEOUT);
  }

  /**
   * As 90 or 0.25. {@code BigDecimal} would take 40 ms to start, and side tasks time out in most
   * long runs.
   */
  private static String secondsIn(Duration time) {
    StringBuilder digits = new StringBuilder(Long.toString(time.getSeconds()));
    String separator = ".";
    for (int rest = time.getNano(), unit = 100_000_000; rest > 0; rest %= unit, unit /= 10) {
      digits.append(separator).append(rest / unit);
      separator = "";
    }
    return digits.toString();
  }

  /** Whether so many things of this size could be live at once. */
  public boolean hasRoomFor(long count, int bytesEach) {
    return count <= Math.min(roomBytes, memory.maxBytes()) / bytesEach;
  }

  public LcException outOfMemory() {
    return memory.reached();
  }
}
