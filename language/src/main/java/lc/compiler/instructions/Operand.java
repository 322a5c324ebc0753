package lc.compiler.instructions;

import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** Where an instruction finds a value: in a slot, or in the instruction itself. */
public record Operand(int slot, @Nullable Value constant) {
  private static final int NO_SLOT = -1;

  /** Stands for no value. */
  public static final Operand NONE = new Operand(NO_SLOT, null);

  public static Operand of(int slot) {
    return new Operand(slot, null);
  }

  public static Operand of(Value constant) {
    return new Operand(NO_SLOT, constant);
  }

  public boolean isSlot() {
    return slot != NO_SLOT;
  }
}
