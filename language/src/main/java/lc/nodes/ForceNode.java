package lc.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import lc.runtime.Code;
import lc.runtime.Machine;
import lc.runtime.Value;

/** Gets the value of something that may be a thunk, and leaves it in the thunk for others. */
public final class ForceNode extends InstructionNode {
  @Child private EnterNode enter = EnterNodeGen.create(0);
  private final Operand operand;
  private final DeadSlots dead;

  public ForceNode(Operand operand, DeadSlots dead) {
    this.operand = operand;
    this.dead = dead;
  }

  @Override
  public Value execute(VirtualFrame frame, Machine machine) {
    Value value = operand.read(frame);
    dead.clear(frame);
    return force(value, enter, machine);
  }

  static Value force(Value value, EnterNode enter, Machine machine) {
    Code code = value.code();
    if (code == Code.EVALUATED) {
      return value.first();
    } else if (!code.isThunk()) {
      return value;
    }
    Value result = (Value) enter.execute(code, new Object[] {machine, value});
    if (Machine.isUnwinding(result)) {
      machine.saveUpdate(value);
    } else {
      value.update(result);
    }
    return result;
  }
}
