package lc.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import lc.runtime.Code;
import lc.runtime.Machine;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/** Makes a closure, thunk or neutral term that escapes its root, or one link of a large one. */
public final class AllocateNode extends InstructionNode {
  private final int slot;
  private final Code code;
  private final Operand first;
  private final Operand second;
  private final Operand third;

  /** Creates a node for at most {@link Value#CAPACITY} fields. */
  public AllocateNode(int slot, Code code, Operand... fields) {
    this.slot = slot;
    this.code = code;
    this.first = fields.length > 0 ? fields[0] : Operand.NONE;
    this.second = fields.length > 1 ? fields[1] : Operand.NONE;
    this.third = fields.length > 2 ? fields[2] : Operand.NONE;
  }

  @Override
  public @Nullable Value execute(VirtualFrame frame, Machine machine) {
    frame.setAuxiliarySlot(
        slot, new Value(code, first.read(frame), second.read(frame), third.readUntyped(frame)));
    return null;
  }
}
