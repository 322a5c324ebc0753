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
  public @Nullable Object execute(VirtualFrame frame, Machine machine) {
    Value value = source.read(frame);
    for (int i = 0; i < size; i++) {
      frame.setAuxiliarySlot(firstSlot + i, value.field(i));
    }
    return null;
  }
}
