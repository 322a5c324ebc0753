package lc.runtime.trampoline;

import lc.runtime.values.EntryPoint;
import org.jspecify.annotations.Nullable;

/** What one machine knows of its calls of the host. */
public final class HostCalls {
  /** Whether it may call the host with guest frames on the Java stack. */
  private final boolean mayCallInPlace;

  private boolean callsInPlace;
  private boolean hasCalled;

  /** What the host has thrown, for as long as the stack is unwinding. */
  private @Nullable Throwable failure;

  HostCalls(boolean mayCallInPlace) {
    this.mayCallInPlace = mayCallInPlace;
    this.callsInPlace = mayCallInPlace;
  }

  /** Tells whether the host may be called from here. If not, the call must be put off. */
  public boolean begin() {
    hasCalled |= callsInPlace;
    return callsInPlace;
  }

  /**
   * Keeps a failure until the stack has unwound, so that the work which waits for the call is kept.
   */
  public void fail(Throwable thrown) {
    failure = thrown;
  }

  void startTask(EntryPoint callee) {
    callsInPlace = mayCallInPlace || callee.callsHost();
  }

  /** Whether the host has been called since this was last asked. */
  boolean takeCalled() {
    boolean had = hasCalled;
    hasCalled = false;
    return had;
  }

  void throwIfFailed() {
    Throwable thrown = failure;
    failure = null;
    if (thrown != null) {
      throw Runner.rethrow(thrown);
    }
  }
}
