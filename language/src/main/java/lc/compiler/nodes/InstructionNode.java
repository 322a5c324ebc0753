package lc.compiler.nodes;

import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Operand;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** Carries out one {@link Instruction}. */
abstract class InstructionNode extends Node {
  private @Nullable Span span;

  /**
   * A transfer, and a block's last instruction, gives a result, or null if the stack is unwinding.
   * The last may also give {@link RepeatNode#AGAIN}. What any other gives is ignored.
   *
   * @param depth what the calls that it makes start from
   */
  abstract @Nullable Value execute(VirtualFrame frame, Machine machine, int depth);

  final void setSpan(@Nullable Span written) {
    span = written;
  }

  @Override
  public @Nullable SourceSection getSourceSection() {
    return getRootNode() instanceof EntryRootNode root ? root.sectionOf(span) : null;
  }

  @SuppressWarnings("NullAway") // Only NONE is null, and only where no value is wanted.
  static Value read(Operand operand, Frame frame) {
    return operand.isSlot() ? (Value) frame.getAuxiliarySlot(operand.slot()) : operand.constant();
  }

  @ExplodeLoop
  static Value[] read(Operand[] operands, VirtualFrame frame) {
    Value[] values = new Value[operands.length];
    for (int i = 0; i < operands.length; i++) {
      values[i] = read(operands[i], frame);
    }
    return values;
  }
}
