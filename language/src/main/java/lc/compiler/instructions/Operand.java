package lc.compiler.instructions;

import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** Where an instruction finds a value: in a slot, or in the instruction itself. */
public record Operand(int slot, @Nullable Value constant) {
  private static final int NO_SLOT = -1;

  /** Stands for no value. */
  public static final Operand NONE = new Operand(NO_SLOT, null);

  /**
   * The operands for the first slots are made once. All instructions then share them, which keeps
   * them in the processor's cache.
   */
  private static final Operand[] LOW_SLOTS = new Operand[256];

  static {
    for (int slot = 0; slot < LOW_SLOTS.length; slot++) {
      LOW_SLOTS[slot] = new Operand(slot, null);
    }
  }

  public static Operand of(int slot) {
    return slot < LOW_SLOTS.length ? LOW_SLOTS[slot] : new Operand(slot, null);
  }

  public static Operand of(Value constant) {
    return new Operand(NO_SLOT, constant);
  }

  public boolean isSlot() {
    return slot != NO_SLOT;
  }
}
