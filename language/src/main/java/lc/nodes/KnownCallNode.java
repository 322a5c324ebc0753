package lc.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import lc.runtime.Machine;
import org.jspecify.annotations.Nullable;

/** Calls a root that was known when the block was built. */
public final class KnownCallNode extends CallSiteNode {
  @Child private DirectCallNode call;

  @CompilationFinal(dimensions = 1)
  private final Operand[] inputs;

  public KnownCallNode(CallTarget target, Operand[] inputs, @Nullable ResumePoint rest) {
    super(rest);
    this.call = DirectCallNode.create(target);
    this.inputs = inputs;
  }

  @Override
  public @Nullable Object execute(VirtualFrame frame, Machine machine) {
    return continueWith(call.call(Operand.readArguments(frame, machine, inputs)), frame, machine);
  }
}
