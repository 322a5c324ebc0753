package lc.polyglot.interop;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.nodes.Node;
import java.lang.invoke.VarHandle;
import lc.compiler.nodes.EntryRootNode;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Origin;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * A place where a term calls the host. It has a call target of its own in every tier, which gives
 * the place its own interop caches, and a stack trace a frame for the calling definition.
 */
public final class HostCall extends EntryPoint {
  private final TrufflePlatform platform;
  private final @Nullable Origin caller;
  private @Nullable CallTarget ownTarget;

  public HostCall(TrufflePlatform platform, @Nullable Origin caller) {
    this.platform = platform;
    this.caller = caller;
  }

  @Override
  public @Nullable Value call(Machine machine, int depth, Value[] inputs) {
    return call(machine, depth, inputs[0], inputs[1]);
  }

  @Override
  public @Nullable Value call(Machine machine, int depth, Value function, Value argument) {
    Code carried = caller == null ? Code.callerOf(function) : null;
    HostCall place = carried == null ? this : (HostCall) carried.nativeCall();
    // Without a location argument, Truffle would look the calling node up in thread-local state.
    // Passing null is faster.
    return EntryRootNode.resultOf(place.target().call((Node) null, machine, function, argument));
  }

  @Override
  public boolean callsHost() {
    return true;
  }

  /**
   * Null if this call stands for no particular place. It must then find the caller in the function
   * each time, so no one target can be cached.
   */
  @Override
  public @Nullable CallTarget callTarget() {
    return caller == null ? null : target();
  }

  @Nullable Origin caller() {
    return caller;
  }

  private CallTarget target() {
    CallTarget known = ownTarget;
    if (known == null) {
      known = HostCallRootNodeGen.create(platform, this).getCallTarget();
      VarHandle.storeStoreFence();
      ownTarget = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return "(native)";
  }
}
