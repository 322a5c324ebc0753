package lc.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import lc.runtime.Machine;

/** A tail call of the root to itself: puts the new inputs in place and asks for another round. */
public final class RepeatNode extends InstructionNode {
  static final Object AGAIN = new Object();

  @CompilationFinal(dimensions = 1)
  private final Operand[] inputs;

  private final int slotsInUse;

  public RepeatNode(Operand[] inputs, int slotsInUse) {
    this.inputs = inputs;
    this.slotsInUse = slotsInUse;
  }

  @Override
  @ExplodeLoop
  public Object execute(VirtualFrame frame, Machine machine) {
    Object[] arguments = Operand.readArguments(frame, machine, inputs);
    // Cleared slots keep nothing alive, and need no phi in the compiled loop.
    for (int slot = 0; slot < slotsInUse; slot++) {
      frame.setAuxiliarySlot(slot, slot < inputs.length ? arguments[1 + slot] : null);
    }
    return AGAIN;
  }
}
