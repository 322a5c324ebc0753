package lc.runtime;

import com.oracle.truffle.api.CallTarget;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** The rest of a call's work, as it lies on the {@link HeapStack} above the values it needs. */
public abstract class Continuation {
  private final int size;
  private @Nullable CallTarget target;

  protected Continuation(int size) {
    this.size = size;
  }

  /** The target to call with the machine, the awaited result and the saved values. */
  protected abstract CallTarget createTarget();

  final int size() {
    return size;
  }

  final CallTarget target() {
    CallTarget known = target;
    if (known == null) {
      known = createTarget();
      VarHandle.storeStoreFence();
      target = known;
    }
    return known;
  }
}
