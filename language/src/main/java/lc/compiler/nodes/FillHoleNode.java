package lc.compiler.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import lc.compiler.instructions.Instruction;
import lc.runtime.values.Hole;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** See {@link Instruction.FillHole}. */
final class FillHoleNode extends InstructionNode {
  private final Instruction.FillHole it;
  private final int holeSlots;

  FillHoleNode(Instruction.FillHole instruction, int holeSlots) {
    this.it = instruction;
    this.holeSlots = holeSlots;
  }

  @Override
  @Nullable Value execute(VirtualFrame frame, Machine machine, int depth) {
    Value outermost = (Value) frame.getAuxiliarySlot(holeSlots);
    Value withHole = (Value) frame.getAuxiliarySlot(holeSlots + 1);
    frame.setAuxiliarySlot(holeSlots, Hole.fill(outermost, withHole, read(it.cell(), frame)));
    frame.setAuxiliarySlot(holeSlots + 1, read(it.withHole(), frame));
    return null;
  }
}
