package lc.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import lc.runtime.Machine;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/** Instructions that run in order. The last one leaves the root. */
public final class BlockNode extends InstructionNode {
  @Children private final InstructionNode[] instructions;

  /** For each call that has work after it, where that work goes on. */
  @CompilationFinal(dimensions = 1)
  private final @Nullable ResumePoint[] resumePoints;

  public BlockNode(List<InstructionNode> instructions, List<ResumePoint> points) {
    this.instructions = instructions.toArray(new InstructionNode[0]);
    this.resumePoints = new ResumePoint[instructions.size()];
    for (ResumePoint point : points) {
      resumePoints[point.placeIn(this)] = point;
    }
  }

  @Override
  public @Nullable Value execute(VirtualFrame frame, Machine machine) {
    return executeFrom(0, frame, machine);
  }

  @ExplodeLoop
  @Nullable Value executeFrom(int start, VirtualFrame frame, Machine machine) {
    int last = instructions.length - 1;
    for (int i = start; i < last; i++) {
      InstructionNode next = instructions[i];
      // Naming the commonest instructions lets the JVM inline them into the interpreter's loop.
      if (next instanceof UnpackNode unpack) {
        unpack.execute(frame, machine);
      } else if (next instanceof AllocateNode allocate) {
        allocate.execute(frame, machine);
      } else {
        Value result =
            next instanceof ForceNode force
                ? force.execute(frame, machine)
                : next.execute(frame, machine);
        ResumePoint rest = resumePoints[i];
        if (rest != null) {
          if (Machine.isUnwinding(result)) {
            return rest.save(frame, machine);
          }
          frame.setAuxiliarySlot(rest.resultSlot(), result);
        }
      }
    }
    InstructionNode exit = instructions[last];
    return exit instanceof DispatchNode dispatch
        ? dispatch.execute(frame, machine)
        : exit.execute(frame, machine);
  }
}
