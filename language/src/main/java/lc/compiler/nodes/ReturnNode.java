package lc.compiler.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Operand;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;

/** See {@link Instruction.Return}. */
final class ReturnNode extends InstructionNode {
  private final Operand result;
  private final DeadSlots dead;

  ReturnNode(Operand result, DeadSlots dead) {
    this.result = result;
    this.dead = dead;
  }

  @Override
  Value execute(VirtualFrame frame, Machine machine, int depth) {
    Value value = read(result, frame);
    dead.clear(frame);
    return value;
  }
}
