package lc.compiler.specializer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Operand;
import lc.compiler.instructions.Operation;
import lc.runtime.firsttier.Code;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.InfoTable;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Emits the calls that are not inlined. Each takes its arguments off the stack, and gives its
 * result, or null if it was a tail call.
 */
final class Calls {
  private final Compiler compiler;
  private final Facts facts;
  private final Emitter out;
  private final Closures closures;
  private final WorkStack stack;

  Calls(Compiler compiler, Facts facts, Emitter out, Closures closures, WorkStack stack) {
    this.compiler = compiler;
    this.facts = facts;
    this.out = out;
    this.closures = closures;
    this.stack = stack;
  }

  /** How many arguments on top of the stack can go into one call. */
  int readyArguments() {
    int limit = compiler.isObserved() ? 1 : InfoTable.MAX_ARGUMENTS;
    int count = 0;
    for (Pending next = stack.top(); next != null && count < limit; next = next.below()) {
      if (next.role() != Pending.Role.ARGUMENT
          || !(compiler.isLazy() || facts.isEvaluated(next.value()))) {
        break;
      }
      count++;
    }
    return count;
  }

  /**
   * Whether the function and all its arguments are constants. The {@code x x} by which Z unrolls is
   * such a call.
   */
  boolean hasOnlyConstants(Symbolic function, Code code) {
    for (Symbolic part : withArguments(List.of(function), code.body().arity())) {
      if (!(part instanceof Symbolic.Constant)) {
        return false;
      }
    }
    return true;
  }

  /** The inputs of another round, if the root itself can serve this call; else null. */
  @Nullable List<Symbolic> inputsToRepeat(Signature own, Symbolic function, Code code) {
    boolean wouldAllocate = own.isPacked && !(function instanceof Symbolic.Slot) && code.size() > 0;
    if (own.code != code || own.argumentCount != readyArguments() || wouldAllocate) {
      return null;
    }
    List<Symbolic> parts = partsOf(function, code, own.isPacked, own.argumentCount);
    return own.accepts(parts) ? own.inputs(parts) : null;
  }

  @Nullable Symbolic known(Symbolic function, Code code) {
    out.requireRoot();
    int argumentCount = code.isThunk() ? 0 : argumentsToPass(code.body().arity());
    boolean isPacked = function instanceof Symbolic.Slot || compiler.isObserved();
    List<Symbolic> parts = partsOf(function, code, isPacked, argumentCount);
    Signature signature =
        isPacked
            ? Signature.packed(code, argumentCount)
            : compiler.affordable(Signature.unpacked(code, parts));
    EntryPoint callee = isPacked ? code.entry(argumentCount) : compiler.rootFor(signature);
    return call(callee, signature.inputs(parts), argumentCount);
  }

  @Nullable Symbolic unknown(Symbolic function) {
    int argumentCount = readyArguments();
    Code caller = requireNonNull(stack.top()).caller();
    Symbolic callee =
        caller != null && caller.nativeCall().callsHost()
            ? out.compute(new Operation.CalledBy(caller), false, function)
            : function;
    List<Operand> inputs = out.operands(withArguments(List.of(callee), argumentCount));
    Span span = take(argumentCount);
    return out.transfer(rest -> new Instruction.Apply(inputs, rest, span), stack.top());
  }

  @Nullable Symbolic toNative(EntryPoint nativeCall, Symbolic function) {
    return call(nativeCall, withArguments(List.of(function), 1), 1);
  }

  @Nullable Symbolic toPrimitive(Code code, Symbolic function) {
    return call(code.entry(2), withArguments(List.of(function), 2), 2);
  }

  @Nullable Symbolic force(Symbolic thunk) {
    Operand operand = out.operand(thunk);
    Symbolic result = out.transfer(rest -> new Instruction.Force(operand, rest), stack.top());
    if (result != null) {
      facts.learnAlias(thunk, result);
    }
    return result;
  }

  /**
   * How many arguments to pass to a known function. Those beyond its arity are mostly the branches
   * of a case on its result, and they need not be allocated if they stay in this root. One more is
   * passed only if it exists already, and passing it keeps the call a tail call.
   */
  private int argumentsToPass(int arity) {
    boolean keepsTailCall = readyArguments() == arity + 1 && stack.below(arity + 1) == null;
    return keepsTailCall && facts.resolve(stack.valueAt(arity)) instanceof Symbolic.Slot
        ? arity + 1
        : arity;
  }

  private @Nullable Symbolic call(EntryPoint callee, List<Symbolic> values, int argumentCount) {
    List<Operand> inputs = out.operands(values);
    Span span = take(argumentCount);
    return out.transfer(rest -> new Instruction.Call(callee, inputs, rest, span), stack.top());
  }

  /** Takes arguments off the stack, and tells where their application was written. */
  private @Nullable Span take(int argumentCount) {
    Code caller = argumentCount == 0 ? null : requireNonNull(stack.top()).caller();
    stack.pop(argumentCount);
    return caller == null ? null : caller.body().origin().workSpan();
  }

  private List<Symbolic> partsOf(Symbolic function, Code code, boolean isPacked, int arguments) {
    return withArguments(
        isPacked ? List.of(function) : closures.fieldsOf(function, code), arguments);
  }

  private List<Symbolic> withArguments(List<Symbolic> first, int argumentCount) {
    List<Symbolic> parts = new ArrayList<>(first);
    for (int i = 0; i < argumentCount; i++) {
      parts.add(stack.valueAt(i));
    }
    parts.replaceAll(facts::resolve);
    return parts;
  }
}
