package lc.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import lc.runtime.Machine;
import lc.runtime.Value;

/** Calls a root that was known when the block was built. */
public final class KnownCallNode extends InstructionNode {
  @Child private DirectCallNode call;

  @CompilationFinal(dimensions = 1)
  private final Operand[] inputs;

  private final DeadSlots dead;

  public KnownCallNode(CallTarget target, Operand[] inputs, DeadSlots dead) {
    this.call = DirectCallNode.create(target);
    this.inputs = inputs;
    this.dead = dead;
  }

  @Override
  public Value execute(VirtualFrame frame, Machine machine) {
    Object[] arguments = Operand.readArguments(frame, machine, inputs);
    dead.clear(frame);
    return (Value) call.call(arguments);
  }
}
