package lc.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import lc.runtime.Machine;

/** Returns an evaluated value. */
public final class ReturnNode extends InstructionNode {
  private final Operand result;

  public ReturnNode(Operand result) {
    this.result = result;
  }

  @Override
  public Object execute(VirtualFrame frame, Machine machine) {
    return result.readUntyped(frame);
  }
}
