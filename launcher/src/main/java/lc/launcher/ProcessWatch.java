package lc.launcher;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import org.graalvm.nativeimage.ImageInfo;
import org.jspecify.annotations.Nullable;

/**
 * Ends the process: when the run is done, when it is signalled, or when it is stuck past its time.
 */
final class ProcessWatch implements Watch {
  /** How long a run gets to notice by itself; one that waits for input never does. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  /** Longer, since a large collection may keep a run from noticing its timeout. */
  private static final Duration GRACE_AFTER_TIMEOUT = Duration.ofSeconds(3);

  /** A run that has noticed its timeout does bounded work on the message, unless writing blocks. */
  private static final Duration TIME_TO_EXPLAIN = Duration.ofMinutes(1);

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean signalled;

  @Override
  public void started(Budget budget, @Nullable Duration timeout) {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> onSignal(budget)));
    if (timeout != null) {
      Thread.ofPlatform().daemon().start(() -> enforce(timeout, budget));
    }
  }

  @Override
  public Runnable heapSizer(long maxLiveBytes) {
    return ImageInfo.inImageCode() ? new ImageHeapSizer(maxLiveBytes) : new HeapSizer(maxLiveBytes);
  }

  /** Whether a signal is ending the JVM, which then refuses work such as starting Truffle. */
  @Override
  public boolean isEnding() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException shutdownInProgress) {
      return true;
    }
  }

  /** Halts, as an orderly exit would wait for compilations that are of no more use. */
  void exit(int status) {
    finished.countDown();
    if (!signalled) {
      Runtime.getRuntime().halt(status);
    }
  }

  /** Lets the run write out what it has; the JVM then exits with the signal's status. */
  private void onSignal(Budget budget) {
    signalled = true;
    budget.interrupt();
    awaitEnd(GRACE);
  }

  private void enforce(Duration timeout, Budget budget) {
    if (!awaitEnd(timeout)
        && !awaitEnd(GRACE_AFTER_TIMEOUT)
        && !(budget.hasTimedOut() && awaitEnd(TIME_TO_EXPLAIN))) {
      LcException error = Budget.timedOut(timeout);
      System.err.print(error.diagnostic().render("error", StreamConsole::wordsFor));
      Runtime.getRuntime().halt(error.kind().exitStatus());
    }
  }

  private boolean awaitEnd(Duration time) {
    try {
      return finished.await(time.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
