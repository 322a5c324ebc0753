package lc.nodes;

import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import lc.runtime.Machine;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/** Where an instruction finds a value: in a frame slot, or in the instruction itself. */
public final class Operand {
  private static final int NO_SLOT = -1;

  /** Stands for a field that a value does not have, or not yet. */
  public static final Operand NONE = new Operand(NO_SLOT, null);

  /** Shared, so that they stay in the processor's cache while large, cold code is interpreted. */
  private static final Operand[] LOW_SLOTS = new Operand[256];

  static {
    for (int slot = 0; slot < LOW_SLOTS.length; slot++) {
      LOW_SLOTS[slot] = new Operand(slot, null);
    }
  }

  private final int slot;
  private final @Nullable Value constant;

  private Operand(int slot, @Nullable Value constant) {
    this.slot = slot;
    this.constant = constant;
  }

  public static Operand slot(int slot) {
    return slot < LOW_SLOTS.length ? LOW_SLOTS[slot] : new Operand(slot, null);
  }

  public static Operand constant(Value value) {
    return new Operand(NO_SLOT, value);
  }

  public boolean isSlot(int index) {
    return slot == index;
  }

  @SuppressWarnings("NullAway") // Only NONE is null, and only for a field that is never read.
  Value read(Frame frame) {
    return slot == NO_SLOT ? constant : (Value) frame.getAuxiliarySlot(slot);
  }

  /** Reads a value that is only passed on, which saves a type check. */
  @Nullable Object readUntyped(VirtualFrame frame) {
    return slot == NO_SLOT ? constant : frame.getAuxiliarySlot(slot);
  }

  /** The arguments of a call: the machine, then the operands' values. */
  @ExplodeLoop
  static Object[] readArguments(VirtualFrame frame, Machine machine, Operand[] operands) {
    Object[] arguments = new Object[1 + operands.length];
    arguments[0] = machine;
    for (int i = 0; i < operands.length; i++) {
      arguments[1 + i] = operands[i].read(frame);
    }
    return arguments;
  }
}
