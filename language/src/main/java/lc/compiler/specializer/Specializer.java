package lc.compiler.specializer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lc.compiler.instructions.Branches;
import lc.compiler.instructions.Instruction;
import lc.compiler.instructions.Operation;
import lc.compiler.instructions.Root;
import lc.output.report.TimeProfile;
import lc.runtime.arithmetic.Numbers;
import lc.runtime.arithmetic.Primitive;
import lc.runtime.firsttier.Atom;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Primitives;
import lc.runtime.trampoline.NativeCall;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * Builds one block by running code on symbolic values, as a stack machine would run it on real
 * ones. It does now what it can, and emits instructions for the rest. Each step takes the value at
 * hand and gives the next one, or null once the block has ended.
 */
final class Specializer {
  private final Compiler compiler;
  private final @Nullable CodeRoot root;
  private final Facts facts;
  private final Fuel fuel;
  private final WorkStack stack;
  private final Emitter out;
  private final Closures closures;
  private final Calls calls;
  private History history = History.EMPTY;

  /**
   * True until the root has entered the body that it was made for. Before that, it must not emit a
   * call of that body, as the call would come straight back to this root.
   */
  private boolean atEntry;

  /** Starts afresh or, for a branch, where {@code trunk} has stopped. */
  private Specializer(Compiler compiler, @Nullable CodeRoot root, @Nullable Specializer trunk) {
    this.compiler = compiler;
    this.root = root;
    this.facts = trunk == null ? new Facts() : new Facts(trunk.facts);
    this.fuel = trunk == null ? new Fuel(root) : trunk.fuel.forBranch();
    this.stack = new WorkStack(trunk == null ? null : trunk.stack.top());
    this.out = new Emitter(root, facts, trunk == null ? null : trunk.out);
    this.closures = new Closures(compiler, facts, out, fuel);
    this.calls = new Calls(compiler, facts, out, closures, stack);
  }

  /** The first block of a root. */
  static List<Instruction> specialize(Compiler compiler, CodeRoot root) {
    Specializer specializer = new Specializer(compiler, root, null);
    specializer.run(specializer.start(root.signature));
    return specializer.out.block();
  }

  /** The value of closed code, if finding it takes no instruction. */
  static @Nullable Value fold(Compiler compiler, Code closed) {
    Symbolic start = new Symbolic.Virtual(closed, List.of(), false);
    return new Specializer(compiler, null, null).outcomeOf(start) instanceof Symbolic.Constant found
        ? found.value
        : null;
  }

  /** Runs with no root; gives null if that takes an instruction. */
  private @Nullable Symbolic outcomeOf(Symbolic first) {
    try {
      run(first);
      return out.outcome();
    } catch (Emitter.NeedsToRun e) {
      return null;
    }
  }

  private @Nullable Symbolic start(Signature signature) {
    Code code = signature.code;
    List<Symbolic> parts = new ArrayList<>();
    for (int i = 0; i < signature.partCount(); i++) {
      Value known = signature.knownPart(i);
      boolean mayBeThunk = compiler.isLazy() && !(signature.isPacked && i == 0);
      parts.add(known != null ? new Symbolic.Constant(known) : out.newSlot(mayBeThunk));
    }
    out.skipSlots(Root.HOLE_SLOTS);
    int firstArgument = parts.size() - signature.argumentCount;
    for (Symbolic argument : parts.subList(firstArgument, parts.size()).reversed()) {
      stack.push(Pending.Role.ARGUMENT, argument, history, null);
    }
    atEntry = true;
    if (!signature.isPacked) {
      return closures.build(code, parts.subList(0, firstArgument), false);
    }
    Symbolic.Slot self = (Symbolic.Slot) parts.getFirst();
    if (!code.isThunk()) {
      facts.learnCode(self, code);
      return self;
    }
    List<Symbolic> fields = closures.fieldsOf(self, code);
    facts.forgetFields();
    if (code.kind() == InfoTable.Kind.BLACK_HOLE) {
      stack.push(Pending.Role.ARGUMENT, self, history, null);
      return calls.toNative(NativeCall.ENTRY, fields.getFirst());
    }
    return new Symbolic.Virtual(code, fields, false);
  }

  private void run(@Nullable Symbolic first) {
    for (Symbolic value = first; value != null; ) {
      value = step(facts.resolve(value));
    }
  }

  private @Nullable Symbolic step(Symbolic value) {
    Pending top = stack.top();
    if (!facts.isEvaluated(value)) {
      return value instanceof Symbolic.Virtual thunk ? evaluate(thunk) : calls.force(value);
    } else if (top == null) {
      out.result(value);
      return null;
    }
    history = top.history();
    return switch (top.role()) {
      case ARGUMENT -> apply(value, facts.resolve(top.value()));
      case FUNCTION -> {
        stack.replaceTop(Pending.Role.ARGUMENT, value);
        yield top.value();
      }
      case UPDATE -> {
        stack.pop(1);
        facts.learnAlias(top.value(), value);
        yield value;
      }
    };
  }

  private @Nullable Symbolic evaluate(Symbolic.Virtual thunk) {
    // A thunk that nothing else can use needs no update, and so does not spoil a tail call.
    if (compiler.isLazy() && facts.reachableFrom(stack.top()).contains(thunk)) {
      stack.push(Pending.Role.UPDATE, thunk, history, null);
    }
    return fuel.allowsSmallCalls()
        ? enter(closures.scopeOf(thunk, null))
        : calls.known(thunk, thunk.code);
  }

  private @Nullable Symbolic apply(Symbolic function, Symbolic argument) {
    Code code = facts.codeOf(function);
    boolean isNative = code != null && code.kind() == InfoTable.Kind.NATIVE;
    if ((isNative || !compiler.isLazy()) && !facts.isEvaluated(argument)) {
      stack.replaceTop(Pending.Role.FUNCTION, function);
      return argument;
    } else if (code == null) {
      return fuel.allowsDispatch() && !compiler.isObserved()
          ? dispatch((Symbolic.Slot) function)
          : calls.unknown(function);
    } else if (code.isLambda()) {
      return applyLambda(function, code, argument);
    }
    atEntry = false;
    if (isNative) {
      Code caller = requireNonNull(stack.top()).caller();
      return calls.toNative(
          caller == null ? compiler.nativeCall(null) : caller.nativeCall(), function);
    }
    if (code.kind() == InfoTable.Kind.PRIMITIVE) {
      return applyPrimitive(function, code, argument);
    }
    stack.pop(1);
    return code.kind() == InfoTable.Kind.SUCCESSOR
        ? successorOf(function, argument, code.backend().primitives())
        : closures.stuck(function, argument);
  }

  /**
   * Arithmetic stands in front of many calls that never meet a numeral. Where a case on the
   * callee's code shows that, nothing is left of it.
   */
  private @Nullable Symbolic applyPrimitive(Symbolic function, Code code, Symbolic argument) {
    if (code.entry(2) instanceof Primitive primitive && primitive.onlyChangesLargeNumerals()) {
      Code known = facts.codeOf(argument);
      if (!facts.isEvaluated(argument) || (known == null && fuel.allowsDispatch())) {
        stack.replaceTop(Pending.Role.FUNCTION, function);
        return facts.isEvaluated(argument) ? dispatch((Symbolic.Slot) argument) : argument;
      } else if (known != null && !Numbers.mayBeLarge(known)) {
        stack.pop(2);
        return argument;
      }
    }
    return calls.toPrimitive(code, function);
  }

  /** Calls a function whose code has no branch, or the primitive that waits for it. */
  private @Nullable Symbolic callUnknown(Symbolic function) {
    Pending top = requireNonNull(stack.top());
    if (top.role() == Pending.Role.ARGUMENT) {
      return calls.unknown(function);
    }
    stack.replaceTop(Pending.Role.ARGUMENT, function);
    return calls.toPrimitive(requireNonNull(facts.codeOf(top.value())), top.value());
  }

  private @Nullable Symbolic applyLambda(Symbolic function, Code code, Symbolic argument) {
    int ready = calls.readyArguments();
    if (!atEntry && ready >= code.body().arity()) {
      if (compiler.isObserved()) {
        return calls.known(function, code);
      } else if (root != null && repeat(root.signature, function, code)) {
        return null;
      }
      boolean isLocal = function instanceof Symbolic.Virtual virtual && virtual.isLocal;
      boolean isConstant = calls.hasOnlyConstants(function, code);
      if (!fuel.allowsInlining(CodeShapes.innermost(code), isLocal, isConstant, history)) {
        return calls.known(function, code);
      }
    }
    stack.pop(1);
    if (code.body().arity() > 1) {
      atEntry &= ready > 1;
      return closures.applyPartially(function, argument);
    }
    history = history.calling(code);
    return enter(closures.scopeOf(function, argument));
  }

  /** Ends the block with a jump back, if the root calls itself and at most wraps the result. */
  private boolean repeat(Signature own, Symbolic function, Code code) {
    List<Symbolic> inputs = calls.inputsToRepeat(own, function, code);
    if (inputs == null) {
      return false;
    } else if (stack.below(own.argumentCount) != null) {
      // By need, a constructor's argument is a thunk, and no call waits for it.
      DataWithHole cell = compiler.isLazy() ? null : constructionAfter(own.argumentCount);
      if (cell == null) {
        return false;
      }
      out.extendResult(cell);
    }
    out.add(new Instruction.Repeat(out.operands(inputs)));
    return true;
  }

  private @Nullable DataWithHole constructionAfter(int argumentCount) {
    Specializer trial = new Specializer(compiler, null, this);
    trial.stack.pop(argumentCount);
    Symbolic.Slot hole = new Symbolic.Slot(-1, false);
    Symbolic built = trial.outcomeOf(hole);
    return built == null ? null : DataWithHole.of(built, hole);
  }

  private Symbolic enter(Scope scope) {
    Body body = scope.body();
    fuel.spend(body);
    if (root != null) {
      root.takeIn(body);
      TimeProfile time = compiler.timeProfile();
      String name = time == null ? null : body.origin().rowName();
      if (time != null && name != null) {
        out.enter(time, time.rowOf(name));
      }
    }
    if (root != null && root.isObserved()) {
      if (atEntry) {
        root.showVariables(scope, out);
      }
      out.add(new Instruction.Statement(body.origin().workSpan()));
    }
    atEntry = false;

    for (Atom argument : body.arguments().reversed()) {
      stack.push(Pending.Role.ARGUMENT, closures.valueOf(argument, scope), history, scope.code());
    }
    return closures.valueOf(body.head(), scope);
  }

  private Symbolic successorOf(Symbolic successor, Symbolic argument, Primitives primitives) {
    return out.compute(
        new Operation.Successor(primitives.tally(), primitives.stuck()),
        false,
        successor,
        argument);
  }

  /**
   * Ends the block with a case on the function's code. Each branch is built later, from a copy of
   * this specializer's state, so that state must not change from here on.
   */
  private @Nullable Symbolic dispatch(Symbolic.Slot function) {
    out.requireRoot();
    Branches branches =
        new Branches(List.of()) {
          @Override
          protected Branch build(InfoTable info) {
            synchronized (compiler) {
              Code own = built().size() < fuel.branchLimit() ? (Code) info : null;
              return new Branch(own, branch(function, own));
            }
          }
        };
    out.branch(function, branches, stack.top());
    return null;
  }

  private List<Instruction> branch(Symbolic.Slot function, @Nullable Code code) {
    Specializer branch = new Specializer(compiler, root, this);
    branch.history = history;
    if (code != null) {
      branch.facts.learnCode(function, code);
    }
    branch.run(code != null ? function : branch.callUnknown(function));
    return branch.out.block();
  }
}
