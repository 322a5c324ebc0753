package lc.compiler.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import lc.compiler.instructions.Operand;
import lc.compiler.instructions.ResumePoint;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** Instructions that run in order. The last one leaves the block. */
final class BlockNode extends InstructionNode {
  @Children private final InstructionNode[] instructions;

  /** For each transfer that has work after it, what becomes of its result. */
  @CompilationFinal(dimensions = 1)
  private final @Nullable Rest[] rests;

  BlockNode(InstructionNode[] instructions, @Nullable Rest[] rests) {
    this.instructions = instructions;
    this.rests = rests;
  }

  /**
   * {@code @ExplodeLoop} has Graal unroll the loop. Each child is then a constant, so its call is
   * inlined.
   */
  @Override
  @ExplodeLoop
  @Nullable Value execute(VirtualFrame frame, Machine machine, int depth) {
    int last = instructions.length - 1;
    for (int i = 0; i < last; i++) {
      if (!runsThrough(instructions[i], rests[i], frame, machine, depth)) {
        return null;
      }
    }
    return instructions[last].execute(frame, machine, depth);
  }

  /**
   * Runs an instruction, and gives false if the stack is unwinding. This is a method of its own for
   * the sake of memory: the JVM's interpreter keeps every local variable alive, so a result in the
   * caller's variable would outlive a long tail call.
   */
  private static boolean runsThrough(
      InstructionNode next, @Nullable Rest rest, VirtualFrame frame, Machine machine, int depth) {
    Value result = next.execute(frame, machine, depth);
    if (rest == null) {
      return true;
    } else if (Machine.isUnwinding(result)) {
      rest.save(frame, machine);
      return false;
    }
    frame.setAuxiliarySlot(rest.resultSlot, result);
    return true;
  }

  /**
   * A {@link ResumePoint} with its operands in an array. Graal can take the elements of a
   * {@code @CompilationFinal} array as constants, but not those of a list.
   */
  static final class Rest {
    private final ResumePoint point;
    private final int resultSlot;
    private final DeadSlots deadOnceSaved;

    @CompilationFinal(dimensions = 1)
    private final Operand[] saved;

    Rest(ResumePoint point, DeadSlots deadOnceSaved) {
      this.point = point;
      this.resultSlot = point.resultSlot();
      this.saved = point.saved().toArray(new Operand[0]);
      this.deadOnceSaved = deadOnceSaved;
    }

    @ExplodeLoop
    private void save(VirtualFrame frame, Machine machine) {
      machine.save(point, saved(0, frame), saved(1, frame));
      for (int i = 2; i < saved.length; i += 3) {
        machine.save(read(saved[i], frame), saved(i + 1, frame), saved(i + 2, frame));
      }
      deadOnceSaved.clear(frame);
    }

    private @Nullable Value saved(int index, VirtualFrame frame) {
      return index < saved.length ? read(saved[index], frame) : null;
    }
  }
}
