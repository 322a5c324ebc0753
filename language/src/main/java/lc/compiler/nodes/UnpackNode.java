package lc.compiler.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import lc.compiler.instructions.Instruction;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** See {@link Instruction.Unpack}. */
final class UnpackNode extends InstructionNode {
  private final Instruction.Unpack it;

  UnpackNode(Instruction.Unpack instruction) {
    it = instruction;
  }

  @Override
  @Nullable Value execute(VirtualFrame frame, Machine machine, int depth) {
    Value holder = read(it.source(), frame);
    frame.setAuxiliarySlot(it.target(), holder.first());
    if (it.count() > 1) {
      frame.setAuxiliarySlot(it.target() + 1, holder.second());
    }
    if (it.count() > 2) {
      frame.setAuxiliarySlot(it.target() + 2, holder.third());
    }
    return null;
  }
}
