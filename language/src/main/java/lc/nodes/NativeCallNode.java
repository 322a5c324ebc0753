package lc.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import lc.runtime.Machine;
import lc.runtime.Native;
import org.jspecify.annotations.Nullable;

/** Leaves a call of a {@link Native} function to the machine. */
public final class NativeCallNode extends CallSiteNode {
  private final Operand function;
  private final Operand argument;

  public NativeCallNode(Operand function, Operand argument, @Nullable ResumePoint rest) {
    super(rest);
    this.function = function;
    this.argument = argument;
  }

  @Override
  public Object execute(VirtualFrame frame, Machine machine) {
    machine.suspendNative(function.read(frame), argument.read(frame));
    return unwind(frame, machine);
  }
}
