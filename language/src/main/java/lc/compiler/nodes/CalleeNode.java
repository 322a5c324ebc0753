package lc.compiler.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * Finds and runs the code that a call is for. Without Graal, nodes call a {@link Procedure}, which
 * may be bytecode by now. Under Graal they call a Truffle call target, because that is the only
 * kind of call which Graal can inline.
 */
public abstract class CalleeNode extends Node {
  CalleeNode() {}

  /** A node that applies its first input, whatever that is, to the others. */
  public static CalleeNode forAnyCode(int inputCount, boolean callsTargets) {
    return callsTargets ? DispatchNodeGen.create(inputCount) : new AnyProcedure();
  }

  public abstract @Nullable Value execute(Machine machine, int depth, Value[] inputs);

  /**
   * Calls the current procedure of an entry point. The call is behind a boundary because it may
   * lead to any Java code, and Graal would try to inline all of that.
   */
  static final class KnownProcedure extends CalleeNode {
    private final EntryPoint entry;

    KnownProcedure(EntryPoint entry) {
      this.entry = entry;
    }

    @Override
    @TruffleBoundary
    public @Nullable Value execute(Machine machine, int depth, Value[] inputs) {
      return entry.procedure().call(machine, depth, inputs);
    }
  }

  /** The procedure that the first input's code has for the others. */
  static final class AnyProcedure extends CalleeNode {
    static final AnyProcedure INSTANCE = new AnyProcedure();

    @Override
    @TruffleBoundary
    public @Nullable Value execute(Machine machine, int depth, Value[] inputs) {
      return inputs[0].info().procedure(inputs.length - 1).call(machine, depth, inputs);
    }
  }

  /**
   * Calls one call target. A {@link DirectCallNode} counts its calls, from which Graal decides
   * whether to inline.
   */
  static final class KnownTarget extends CalleeNode {
    @Child private DirectCallNode call;
    private final int inputCount;

    KnownTarget(CallTarget target, int inputCount) {
      this.call = DirectCallNode.create(target);
      this.inputCount = inputCount;
    }

    @Override
    public @Nullable Value execute(Machine machine, int depth, Value[] inputs) {
      return EntryRootNode.resultOf(
          call.call(EntryRootNode.argumentsFor(machine, depth, inputs, inputCount)));
    }
  }
}
