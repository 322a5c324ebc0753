package lc.runtime.trampoline;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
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
   * A tick moves the Java stack to the heap, which a deep recursion could not afford more often.
   */
  private static final long PERIOD_NANOS = 5_000_000;

  /**
   * Until the next tick, what a stream has passed may stay alive, and a collection must copy it.
   */
  private static final long SHALLOW_PERIOD_NANOS = 1_000_000;

  private static final int MAX_UNANSWERED_TICKS = 100;

  private final Runnable tick;
  private final AtomicBoolean isTicking = new AtomicBoolean();
  private volatile long period = SHALLOW_PERIOD_NANOS;
  private volatile boolean isWanted;
  private volatile @Nullable Thread thread;

  Ticker(Runnable tick) {
    this.tick = tick;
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
      thread =
          Thread.ofPlatform()
              .name("lc-ticker")
              .daemon()
              .inheritInheritableThreadLocals(false)
              .start(this::tickWhileWanted);
    }
  }

  /** Is told whether the last tick found little on the Java stack. */
  void adaptTo(boolean isShallow) {
    period = isShallow ? SHALLOW_PERIOD_NANOS : PERIOD_NANOS;
  }

  private void tickWhileWanted() {
    for (int unanswered = 0; unanswered < MAX_UNANSWERED_TICKS && !Thread.interrupted(); ) {
      LockSupport.parkNanos(period);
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
    if (running != null) {
      running.interrupt();
      try {
        running.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
