package lc.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import lc.runtime.Code;
import lc.runtime.Machine;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/** Gets the value of something that may be a thunk, and leaves it in the thunk for others. */
public final class ForceNode extends CallSiteNode {
  @Child private EnterNode enter = EnterNodeGen.create(0);
  private final Operand operand;

  public ForceNode(Operand operand, @Nullable ResumePoint rest) {
    super(rest);
    this.operand = operand;
  }

  @Override
  public @Nullable Object execute(VirtualFrame frame, Machine machine) {
    Value value = operand.read(frame);
    Code code = value.code();
    if (code == Code.EVALUATED) {
      value = value.field(0);
    } else if (code.isThunk()) {
      Object result = enter.execute(code, new Object[] {machine, value});
      if (isUnwinding(result)) {
        machine.saveUpdate(value);
        return unwind(frame, machine);
      }
      value.update(code.size(), (Value) result);
      value = (Value) result;
    }
    return proceed(value, frame);
  }
}
