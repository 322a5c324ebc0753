package lc.compiler.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Operand;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;

/** See {@link Instruction.Repeat}. It puts the inputs in place, and {@link BodyNode} loops. */
final class RepeatNode extends InstructionNode {
  /** Asks for another round. It has no code that a guest value could have. */
  static final Value AGAIN = Value.sentinel();

  @CompilationFinal(dimensions = 1)
  private final Operand[] inputs;

  private final DeadSlots dead;

  RepeatNode(Operand[] inputs, DeadSlots dead) {
    this.inputs = inputs;
    this.dead = dead;
  }

  @Override
  @ExplodeLoop
  Value execute(VirtualFrame frame, Machine machine, int depth) {
    Value[] values = read(inputs, frame);
    for (int slot = 0; slot < inputs.length; slot++) {
      frame.setAuxiliarySlot(slot, values[slot]);
    }
    dead.clear(frame);
    return AGAIN;
  }
}
