package lc.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import lc.runtime.Machine;
import lc.runtime.Value;
import lc.runtime.Walk;

/** Takes a batch of a {@link Walk}'s steps, and tells whether there are more. */
public final class WalkRootNode extends RootNode {
  private final Class<? extends Walk> kind;
  @Child private ForcerNode first = new ForcerNode();
  @Child private ForcerNode second = new ForcerNode();

  public WalkRootNode(Platform platform, Class<? extends Walk> kind) {
    super(platform.language());
    this.kind = kind;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Machine machine = (Machine) frame.getArguments()[0];
    Walk walk = CompilerDirectives.castExact(frame.getArguments()[1], kind);
    int steps = 0;
    while (steps < Walk.BATCH && walk.step(first, second, machine)) {
      steps++;
    }
    LoopNode.reportLoopCount(this, steps);
    return steps == Walk.BATCH;
  }

  @Override
  public String getName() {
    return "(read-back)";
  }

  @Override
  public String toString() {
    return getName();
  }

  private static final class ForcerNode extends Node implements Walk.Forcer {
    @Child private EnterNode enter = EnterNodeGen.create(0);

    @Override
    public Value force(Value value, Machine machine) {
      Value result;
      try {
        result = ForceNode.force(value, enter, machine);
      } catch (StackOverflowError overflow) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        machine.shrinkStack(overflow);
        return machine.force(value);
      }
      return machine.awaited(result);
    }
  }
}
