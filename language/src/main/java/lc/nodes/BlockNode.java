package lc.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import lc.runtime.Machine;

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
      Object exit = instructions[i].execute(frame, machine);
      if (exit != null) {
        return exit;
      }
    }
    throw CompilerDirectives.shouldNotReachHere();
  }
}
