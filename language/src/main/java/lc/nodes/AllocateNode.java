package lc.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import lc.runtime.Code;
import lc.runtime.Fields;
import lc.runtime.Machine;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/** Makes a closure, thunk or neutral term that escapes its root. */
public final class AllocateNode extends InstructionNode {
  private final int slot;
  private final Code code;

  @CompilationFinal(dimensions = 1)
  private final Operand[] fields;

  public AllocateNode(int slot, Code code, Operand[] fields) {
    this.slot = slot;
    this.code = code;
    this.fields = fields;
  }

  @Override
  public @Nullable Object execute(VirtualFrame frame, Machine machine) {
    frame.setAuxiliarySlot(slot, allocate(frame));
    return null;
  }

  private Value allocate(VirtualFrame f) {
    return switch (fields.length) {
      case 0, 1 -> new Value(code, last(f, 0));
      case 2, 3 -> new Fields.Three(code, get(f, 0), get(f, 1), last(f, 2));
      case 4, 5 -> new Fields.Five(code, get(f, 0), get(f, 1), get(f, 2), get(f, 3), last(f, 4));
      case 6, 7 ->
          new Fields.Seven(
              code, get(f, 0), get(f, 1), get(f, 2), get(f, 3), get(f, 4), get(f, 5), last(f, 6));
      default -> new Fields.Many(code, all(f));
    };
  }

  private Value get(VirtualFrame frame, int index) {
    return fields[index].read(frame);
  }

  private @Nullable Value last(VirtualFrame frame, int index) {
    return index < fields.length ? get(frame, index) : null;
  }

  @ExplodeLoop
  private Value[] all(VirtualFrame frame) {
    Value[] values = new Value[fields.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = get(frame, i);
    }
    return values;
  }
}
