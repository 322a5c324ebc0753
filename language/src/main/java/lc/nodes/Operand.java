package lc.nodes;

import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import lc.runtime.Machine;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/** Where an instruction finds a value: in a frame slot, or in the instruction itself. */
public final class Operand {
  private final int slot;
  private final @Nullable Value constant;

  private Operand(int slot, @Nullable Value constant) {
    this.slot = slot;
    this.constant = constant;
  }

  public static Operand slot(int slot) {
    return new Operand(slot, null);
  }

  public static Operand constant(Value value) {
    return new Operand(-1, value);
  }

  Value read(Frame frame) {
    return constant != null ? constant : (Value) frame.getAuxiliarySlot(slot);
  }

  /** The arguments of a call: the machine, then the operands' values. */
  @ExplodeLoop
  static Object[] readArguments(VirtualFrame frame, Machine machine, Operand[] operands) {
    Object[] arguments = new Object[1 + operands.length];
    arguments[0] = machine;
    for (int i = 0; i < operands.length; i++) {
      arguments[1 + i] = operands[i].readUntyped(frame);
    }
    return arguments;
  }

  /** Reads a value that is only passed on, which saves a type check. */
  Object readUntyped(VirtualFrame frame) {
    return constant != null ? constant : frame.getAuxiliarySlot(slot);
  }
}
