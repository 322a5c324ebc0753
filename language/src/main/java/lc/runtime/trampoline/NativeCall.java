package lc.runtime.trampoline;

import static java.util.Objects.requireNonNull;

import lc.runtime.values.EntryPoint;
import lc.runtime.values.Machine;
import lc.runtime.values.Native;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** Applies a {@link Native.Function} function, once the stack has unwound. */
public final class NativeCall extends EntryPoint {
  /** Its inputs are the function and the argument. */
  public static final NativeCall ENTRY = new NativeCall();

  private NativeCall() {}

  @Override
  public @Nullable Value call(Machine machine, int depth, Value[] inputs) {
    return machine.suspend(this, inputs);
  }

  @Override
  public Value enter(Machine machine, Value[] inputs) {
    return ((Native.Function) requireNonNull(inputs[0].payload())).apply(inputs[1]);
  }

  @Override
  public String toString() {
    return "(native)";
  }
}
