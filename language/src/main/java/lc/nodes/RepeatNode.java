package lc.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import lc.runtime.Code;
import lc.runtime.Machine;
import lc.runtime.Value;

/** A tail call of the root to itself: puts the new inputs in place and asks for another round. */
public final class RepeatNode extends InstructionNode {
  static final Value AGAIN = Value.of(Code.EVALUATED);

  /** They are moved in order, so none may come from the slot of an earlier one that changes. */
  @CompilationFinal(dimensions = 1)
  private final Operand[] inputs;

  private final DeadSlots dead;

  public RepeatNode(Operand[] inputs, DeadSlots dead) {
    this.inputs = inputs;
    this.dead = dead;
  }

  @Override
  @ExplodeLoop
  public Value execute(VirtualFrame frame, Machine machine) {
    for (int slot = 0; slot < inputs.length; slot++) {
      frame.setAuxiliarySlot(slot, inputs[slot].read(frame));
    }
    dead.clear(frame);

    return AGAIN;
  }
}
