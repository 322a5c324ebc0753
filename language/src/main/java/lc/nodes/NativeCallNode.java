package lc.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import lc.runtime.Machine;
import lc.runtime.Native;
import lc.runtime.Value;

/** Leaves a call of a {@link Native} function to the machine. */
public final class NativeCallNode extends InstructionNode {
  private final Operand function;
  private final Operand argument;

  public NativeCallNode(Operand function, Operand argument) {
    this.function = function;
    this.argument = argument;
  }

  @Override
  public Value execute(VirtualFrame frame, Machine machine) {
    return machine.suspendNative(function.read(frame), argument.read(frame));
  }
}
