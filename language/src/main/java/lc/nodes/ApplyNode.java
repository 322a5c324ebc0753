package lc.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import lc.runtime.Code;
import lc.runtime.Machine;
import org.jspecify.annotations.Nullable;

/** Applies an evaluated function of unknown code to arguments. */
public final class ApplyNode extends CallSiteNode {
  @Child private EnterNode enter;

  /** The function, then the arguments. */
  @CompilationFinal(dimensions = 1)
  private final Operand[] inputs;

  public ApplyNode(Operand[] inputs, @Nullable ResumePoint rest) {
    super(rest);
    this.enter = EnterNodeGen.create(inputs.length - 1);
    this.inputs = inputs;
  }

  @Override
  public @Nullable Object execute(VirtualFrame frame, Machine machine) {
    Code code = inputs[0].read(frame).code();
    Object result = enter.execute(code, Operand.readArguments(frame, machine, inputs));
    return continueWith(result, frame, machine);
  }
}
