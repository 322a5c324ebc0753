package lc.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import lc.runtime.Machine;
import lc.runtime.Value;

/** Returns an evaluated value. */
public final class ReturnNode extends InstructionNode {
  private final Operand result;
  private final DeadSlots dead;

  public ReturnNode(Operand result, DeadSlots dead) {
    this.result = result;
    this.dead = dead;
  }

  @Override
  public Value execute(VirtualFrame frame, Machine machine) {
    Value value = result.read(frame);
    dead.clear(frame);
    return value;
  }
}
