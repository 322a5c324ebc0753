package lc.compiler.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Operand;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** See {@link Instruction.Call} and {@link Instruction.Apply}. */
final class CallNode extends InstructionNode {
  @Child private CalleeNode callee;

  @CompilationFinal(dimensions = 1)
  private final Operand[] inputs;

  private final DeadSlots dead;

  CallNode(CalleeNode callee, Operand[] inputs, DeadSlots dead) {
    this.callee = callee;
    this.inputs = inputs;
    this.dead = dead;
  }

  @Override
  @Nullable Value execute(VirtualFrame frame, Machine machine, int depth) {
    Value[] values = read(inputs, frame);
    dead.clear(frame);
    return callee.execute(machine, depth, values);
  }
}
