package lc.polyglot.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import lc.compiler.nodes.CalleeNode;
import lc.polyglot.context.LcContext;
import lc.runtime.trampoline.Trampoline;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Value;

/** Applies a function to a fixed number of the host's arguments, in one call. */
public final class ApplyNode extends Node {
  final int argumentCount;
  private final InfoTable nativeCode;
  @Child private CalleeNode callee;

  /** Keeps the handling of failures out of compiled code until there has been one. */
  private final BranchProfile hasFailed = BranchProfile.create();

  private ApplyNode(int argumentCount, InfoTable nativeCode, CalleeNode callee) {
    this.argumentCount = argumentCount;
    this.nativeCode = nativeCode;
    this.callee = callee;
  }

  @NeverDefault
  @TruffleBoundary
  static ApplyNode create(GuestValue function, int argumentCount) {
    LcContext context = function.context;
    boolean callsTargets = context.instance().tiers().startsInTruffle();
    return new ApplyNode(
        argumentCount,
        context.loader().primitives().nativeFunction(),
        CalleeNode.forAnyCode(1 + argumentCount, callsTargets));
  }

  boolean serves(GuestValue function) {
    return argumentCount > 0
        && argumentCount <= InfoTable.MAX_ARGUMENTS
        && !function.value.info().isThunk()
        && function.context.appliesAtOnce(nativeCode);
  }

  /**
   * Applies the function. This is {@link LcContext#serve} written out without lambdas or
   * collections, so that Graal can inline it into the caller and allocate nothing.
   */
  Value execute(GuestValue function, Object[] arguments) {
    LcContext context = function.context;
    context.startClock();
    Trampoline machine = context.runner().enter();
    Value result;
    try {
      result = machine.awaited(callee.execute(machine, 0, inputs(function, arguments)));
      machine.resetProgress();
    } catch (Throwable failure) {
      hasFailed.enter();
      throw context.abandon(machine, failure);
    }
    context.runner().leave(machine);
    return result;
  }

  @ExplodeLoop
  private Value[] inputs(GuestValue function, Object[] arguments) {
    Value[] inputs = new Value[1 + argumentCount];
    inputs[0] = function.value;
    for (int i = 0; i < argumentCount; i++) {
      inputs[1 + i] = GuestValue.internalize(function.context, arguments[i], nativeCode);
    }
    return inputs;
  }
}
