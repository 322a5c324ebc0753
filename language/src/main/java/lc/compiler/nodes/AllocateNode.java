package lc.compiler.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import lc.compiler.instructions.Instruction;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** See {@link Instruction.Allocate}. */
final class AllocateNode extends InstructionNode {
  private final Instruction.Allocate it;

  AllocateNode(Instruction.Allocate instruction) {
    it = instruction;
  }

  @Override
  @Nullable Value execute(VirtualFrame frame, Machine machine, int depth) {
    frame.setAuxiliarySlot(
        it.target(),
        new Value(
            it.code(), read(it.first(), frame), read(it.second(), frame), read(it.third(), frame)));
    return null;
  }
}
