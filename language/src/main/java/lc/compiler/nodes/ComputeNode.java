package lc.compiler.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import lc.compiler.instructions.Instruction;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** See {@link Instruction.Compute}. */
final class ComputeNode extends InstructionNode {
  private final Instruction.Compute it;

  ComputeNode(Instruction.Compute instruction) {
    it = instruction;
  }

  @Override
  @Nullable Value execute(VirtualFrame frame, Machine machine, int depth) {
    frame.setAuxiliarySlot(
        it.target(),
        it.operation().apply(machine, read(it.first(), frame), read(it.second(), frame)));
    return null;
  }
}
