package lc.compiler.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Operand;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** See {@link Instruction.Force}. */
final class ForceNode extends InstructionNode {
  @Child private CalleeNode callee;
  private final Operand operand;
  private final DeadSlots dead;

  ForceNode(CalleeNode callee, Operand operand, DeadSlots dead) {
    this.callee = callee;
    this.operand = operand;
    this.dead = dead;
  }

  @Override
  @Nullable Value execute(VirtualFrame frame, Machine machine, int depth) {
    Value value = read(operand, frame);
    dead.clear(frame);
    return value.isForced()
        ? value.forced()
        : Machine.update(callee.execute(machine, depth, new Value[] {value}), value, machine);
  }
}
