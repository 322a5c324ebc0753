package lc.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import lc.runtime.Machine;
import org.jspecify.annotations.Nullable;

/** Instructions that run in order. The last one always leaves the root. */
public final class BlockNode extends InstructionNode {
  @Children private final InstructionNode[] instructions;

  public BlockNode(List<InstructionNode> instructions) {
    this.instructions = instructions.toArray(new InstructionNode[0]);
  }

  @Override
  public Object execute(VirtualFrame frame, Machine machine) {
    return executeFrom(0, frame, machine);
  }

  @ExplodeLoop
  Object executeFrom(int start, VirtualFrame frame, Machine machine) {
    for (int i = start; i < instructions.length; i++) {
      Object exit = execute(instructions[i], frame, machine);
      if (exit != null) {
        return exit;
      }
    }
    throw CompilerDirectives.shouldNotReachHere();
  }

  /** Naming the commonest instructions lets the JVM inline them into the interpreter's loop. */
  private static @Nullable Object execute(
      InstructionNode next, VirtualFrame frame, Machine machine) {
    if (next instanceof UnpackNode unpack) {
      return unpack.execute(frame, machine);
    } else if (next instanceof AllocateNode allocate) {
      return allocate.execute(frame, machine);
    } else if (next instanceof ForceNode force) {
      return force.execute(frame, machine);
    } else if (next instanceof DispatchNode dispatch) {
      return dispatch.execute(frame, machine);
    }
    return next.execute(frame, machine);
  }
}
