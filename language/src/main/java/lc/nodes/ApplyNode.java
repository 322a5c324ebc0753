package lc.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import lc.runtime.Code;
import lc.runtime.Machine;
import lc.runtime.Value;

/** Applies an evaluated function of unknown code to arguments. */
public final class ApplyNode extends InstructionNode {
  @Child private EnterNode enter;

  /** The function, then the arguments. */
  @CompilationFinal(dimensions = 1)
  private final Operand[] inputs;

  private final DeadSlots dead;

  public ApplyNode(Operand[] inputs, DeadSlots dead) {
    this.enter = EnterNodeGen.create(inputs.length - 1);
    this.inputs = inputs;
    this.dead = dead;
  }

  @Override
  public Value execute(VirtualFrame frame, Machine machine) {
    Code code = inputs[0].read(frame).code();
    Object[] arguments = Operand.readArguments(frame, machine, inputs);
    dead.clear(frame);
    return (Value) enter.execute(code, arguments);
  }
}
