package lc.runtime.trampoline;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gets the attention of running machines many times a second, so that they look at their limits.
 * Guest code checks its depth anyway, and a tick only lowers the bound, so limits cost it nothing.
 *
 * <p>The thread ends when its ticks go unanswered, so an idle context has none. Its last tick stays
 * with the machines, and whichever runs next answers it and so starts a new thread.
 */
final class Ticker {

  /**
   * Ticks also drop dead variables, which could keep the consumed part of a stream alive for a
   * collection to copy.
   */
  private static final long PERIOD_NANOS = 1_000_000;

  private static final int MAX_UNANSWERED_TICKS = 100;

  private final Runnable tick;
  private final Function<Runnable, Thread> threads;
  private final AtomicBoolean isTicking = new AtomicBoolean();

  private volatile boolean isWanted;
  private volatile @Nullable Thread thread;

  Ticker(Runnable tick, Function<Runnable, Thread> threads) {
    this.tick = tick;
    this.threads = threads;
  }

  /**
   * A machine also ticks by itself after so many steps. The playground, with no threads, relies on
   * that.
   */
  static int stepsPerTick() {
    return 1 << 30;
  }

  /** Asks for more ticks. A machine must do so whenever it has raised its bound. */
  void keepTicking() {
    isWanted = true;
    if (!isTicking.get() && isTicking.compareAndSet(false, true)) {
      // The last thread may still be on its way out, and only one is kept track of.
      stop();
      Thread next = threads.apply(this::tickWhileWanted);
      next.setName("lc-ticker");
      next.setDaemon(true);
      next.start();
      thread = next;
    }
  }

  private void tickWhileWanted() {
    for (int unanswered = 0; unanswered < MAX_UNANSWERED_TICKS && !Thread.interrupted(); ) {
      LockSupport.parkNanos(PERIOD_NANOS);
      unanswered = isWanted ? 0 : unanswered + 1;
      isWanted = false;
      tick.run();
    }
    isTicking.set(false);
    tick.run();
  }

  /** Ends the thread now. A machine that is still running starts another. */
  void stop() {
    Thread running = thread;
    boolean wasInterrupted = false;
    while (running != null && running.isAlive()) {
      running.interrupt();
      try {
        running.join();
      } catch (InterruptedException e) {
        wasInterrupted = true;
      }
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
