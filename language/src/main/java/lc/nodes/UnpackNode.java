package lc.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import lc.runtime.Machine;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/** Copies the fields of a value whose code is known into consecutive slots. */
public final class UnpackNode extends InstructionNode {
  private final Operand source;
  private final int firstSlot;
  private final int size;

  public UnpackNode(Operand source, int firstSlot, int size) {
    this.source = source;
    this.firstSlot = firstSlot;
    this.size = size;
  }

  @Override
  @ExplodeLoop
  public @Nullable Value execute(VirtualFrame frame, Machine machine) {
    Value holder = source.read(frame);
    int slot = firstSlot;
    int left = size;
    for (; left > Value.CAPACITY; left -= Value.LINK_CAPACITY) {
      frame.setAuxiliarySlot(slot++, holder.first());
      frame.setAuxiliarySlot(slot++, holder.second());
      holder = holder.link();
    }
    frame.setAuxiliarySlot(slot, holder.first());
    if (left > 1) {
      frame.setAuxiliarySlot(slot + 1, holder.second());
    }
    if (left > 2) {
      frame.setAuxiliarySlot(slot + 2, holder.third());
    }
    return null;
  }
}
