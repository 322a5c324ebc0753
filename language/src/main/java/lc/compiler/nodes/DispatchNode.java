package lc.compiler.nodes;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Idempotent;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import lc.runtime.firsttier.Code;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * The inline cache of a call to an unknown function. It is keyed on the code and not on the
 * closure: a λ has countless closures, but they all share one code. The Truffle DSL generates the
 * subclass that chooses among the specializations.
 */
@GenerateInline(false)
abstract class DispatchNode extends CalleeNode {
  final int inputCount;

  DispatchNode(int inputCount) {
    this.inputCount = inputCount;
  }

  abstract @Nullable Value executeFor(InfoTable code, Machine machine, int depth, Value[] inputs);

  @Override
  public final @Nullable Value execute(Machine machine, int depth, Value[] inputs) {
    return executeFor(inputs[0].info(), machine, depth, inputs);
  }

  /**
   * Remembers up to three codes, each with a direct call that Graal can inline. The assumption
   * empties the cache if the roots are discarded, and costs compiled code nothing.
   */
  @Specialization(
      guards = {"code == cachedCode", "isHot(cachedCode)"},
      assumptions = "rootsAreKept(cachedCode)",
      limit = "3")
  static @Nullable Value direct(
      @SuppressWarnings("unused") InfoTable code,
      Machine machine,
      int depth,
      Value[] inputs,
      @SuppressWarnings("unused") @Cached("code") InfoTable cachedCode,
      @Cached("calleeOf(cachedCode)") CalleeNode callee) {
    return callee.execute(machine, depth, inputs);
  }

  /** Code that has yet to prove hot gets no call target, and no place in the cache. */
  @Specialization(guards = "isCold(code)")
  static @Nullable Value plain(
      @SuppressWarnings("unused") InfoTable code, Machine machine, int depth, Value[] inputs) {
    return AnyProcedure.INSTANCE.execute(machine, depth, inputs);
  }

  /**
   * Serves any further code. It does not replace the direct calls, as is usual in Truffle, because
   * the first codes that a call site sees tend to stay its commonest.
   */
  @Specialization(guards = "!isCold(code)")
  @Nullable Value indirect(
      InfoTable code, Machine machine, int depth, Value[] inputs, @Cached IndirectCallNode call) {
    CallTarget known = code.procedure(inputCount - 1).target;
    CallTarget target = known != null ? known : targetOf(code);
    return EntryRootNode.resultOf(
        call.call(target, EntryRootNode.argumentsFor(machine, depth, inputs, inputCount)));
  }

  final boolean isCold(InfoTable code) {
    return code.procedure(inputCount - 1).target == null && ((Code) code).isCold(inputCount - 1);
  }

  static Assumption rootsAreKept(InfoTable code) {
    return ((Code) code).backend().specializedCodes().areKept();
  }

  /**
   * {@code @Idempotent} tells the DSL to ask this only when it fills the cache. That is safe, since
   * code stays hot for as long as its roots are kept.
   */
  @Idempotent
  final boolean isHot(InfoTable code) {
    return !isCold(code);
  }

  @NeverDefault
  final CalleeNode calleeOf(InfoTable code) {
    return new KnownTarget(targetOf(code), inputCount);
  }

  @TruffleBoundary
  private CallTarget targetOf(InfoTable code) {
    return requireNonNull(((Code) code).entry(inputCount - 1).callTarget());
  }
}
