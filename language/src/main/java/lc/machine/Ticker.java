package lc.machine;

import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Gets the running machine's attention many times a second, so that it looks at its limits. Guest
 * code checks its depth anyway, and a tick only lowers the bound, so limits cost it nothing.
 */
final class Ticker {
  /**
   * A tick moves the Java stack to the heap, which a deep recursion could not afford more often.
   */
  private static final long PERIOD_NANOS = 5_000_000;

  /** Until the next tick, what a stream has passed stays alive, and a collection has to copy it. */
  private static final long SHALLOW_PERIOD_NANOS = 1_000_000;

  private final ThreadFactory threads;
  private @Nullable Thread thread;
  private volatile @Nullable Trampoline watched;
  private volatile boolean asleep;
  private volatile boolean stopped;

  Ticker(ThreadFactory threads) {
    this.threads = threads;
  }

  void watch(@Nullable Trampoline machine) {
    watched = machine;
    if (thread == null) {
      thread = threads.newThread(this::tickUntilStopped);
      thread.setName("lc-ticker");
      thread.start();
    } else if (asleep && machine != null) {
      LockSupport.unpark(thread);
    }
  }

  private void tickUntilStopped() {
    long period = SHALLOW_PERIOD_NANOS;
    while (!stopped) {
      LockSupport.parkNanos(period);
      Trampoline machine = watched;
      period = machine == null || machine.wasShallow() ? SHALLOW_PERIOD_NANOS : PERIOD_NANOS;
      if (machine != null) {
        machine.tick();
      } else {
        asleep = true;
        while (watched == null && !stopped) {
          LockSupport.park();
        }
        asleep = false;
      }
    }
  }

  void stop() {
    stopped = true;
    boolean interrupted = false;
    while (thread != null && thread.isAlive()) {
      LockSupport.unpark(thread);
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
