package lc.compiler;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import java.util.ArrayList;
import java.util.List;
import lc.nodes.ApplyNode;
import lc.nodes.AssignNode;
import lc.nodes.BlockNode;
import lc.nodes.DispatchNode;
import lc.nodes.ForceNode;
import lc.nodes.KnownCallNode;
import lc.nodes.NativeCallNode;
import lc.nodes.Operand;
import lc.nodes.RepeatNode;
import lc.runtime.Atom;
import lc.runtime.Body;
import lc.runtime.Code;
import lc.runtime.Value;
import lc.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Builds one block by running code on symbolic values, as a stack machine would run it on real
 * ones. It does now what it can, and emits instructions for the rest. Each step takes the value at
 * hand and gives the next one, or null once the block has ended.
 */
final class Specializer {
  private final Compiler compiler;
  private final @Nullable RootPlan root;
  private final Facts facts;
  private final Fuel fuel;
  private final Emitter out;
  private final Closures closures;
  private @Nullable Pending stack;
  private History history = History.EMPTY;

  /** Whether the root has yet to reach the work that it was made for, which it cannot pass on. */
  private boolean atEntry;

  private Specializer(
      Compiler compiler, @Nullable RootPlan root, Facts facts, Fuel fuel, int slotsInUse) {
    this.compiler = compiler;
    this.root = root;
    this.facts = facts;
    this.fuel = fuel;
    this.out = new Emitter(root, facts, slotsInUse);
    this.closures = new Closures(compiler, facts, out, fuel);
  }

  /** The first block of a root. */
  static BlockNode specialize(Compiler compiler, RootPlan root) {
    Specializer specializer = new Specializer(compiler, root, new Facts(), new Fuel(root), 0);
    specializer.run(specializer.start(root.signature));
    return specializer.out.block();
  }

  /** The value of closed code; throws {@link Emitter.NotConstant} if that takes an instruction. */
  static Value fold(Compiler compiler, Code closed) {
    Specializer specializer = new Specializer(compiler, null, new Facts(), new Fuel(null), 0);
    specializer.run(new Symbolic.Virtual(closed, List.of(), false));
    return specializer.out.constantResult();
  }

  private @Nullable Symbolic start(Signature signature) {
    Code code = signature.code;
    List<Symbolic> parts = new ArrayList<>();
    for (int i = 0; i < signature.partCount(); i++) {
      Value known = signature.knownPart(i);
      boolean mayBeThunk = compiler.isLazy() && !(signature.isPacked && i == 0);
      parts.add(known != null ? new Symbolic.Constant(known) : out.newSlot(mayBeThunk));
    }
    int firstArgument = parts.size() - signature.argumentCount;
    for (Symbolic argument : parts.subList(firstArgument, parts.size()).reversed()) {
      push(Pending.Role.ARGUMENT, argument, null);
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
    return code.kind() == Code.Kind.BLACK_HOLE
        ? callNative(fields.getFirst(), self, null)
        : new Symbolic.Virtual(code, fields, false);
  }

  private void run(@Nullable Symbolic first) {
    for (Symbolic value = first; value != null; ) {
      value = step(facts.resolve(value));
    }
  }

  private @Nullable Symbolic step(Symbolic value) {
    Pending top = stack;
    if (!facts.isEvaluated(value)) {
      return value instanceof Symbolic.Virtual thunk ? evaluate(thunk) : force(value);
    } else if (top == null) {
      out.result(value);
      return null;
    }
    history = top.history();
    switch (top.role()) {
      case ARGUMENT -> {
        return apply(value, top);
      }
      case FUNCTION -> {
        stack = top.replaced(Pending.Role.ARGUMENT, value);
        return top.value();
      }
      case UPDATE -> facts.learnAlias(top.value(), value);
      case CONTINUE -> {}
    }
    stack = top.below();
    return top.role() == Pending.Role.CONTINUE ? top.value() : value;
  }

  private @Nullable Symbolic evaluate(Symbolic.Virtual thunk) {
    // A thunk that nothing else can use needs no update, and so does not spoil a tail call.
    if (compiler.isLazy() && facts.reachableFrom(stack).contains(thunk)) {
      push(Pending.Role.UPDATE, thunk, null);
    }
    return fuel.allowsSmallCalls()
        ? enter(closures.scopeOf(thunk, null))
        : callKnown(thunk, thunk.code, 0);
  }

  private @Nullable Symbolic force(Symbolic thunk) {
    Operand operand = out.operand(thunk);
    Symbolic result = out.call(rest -> new ForceNode(operand, rest), stack, null);
    if (result != null) {
      facts.learnAlias(thunk, result);
    }
    return result;
  }

  private @Nullable Symbolic apply(Symbolic function, Pending top) {
    Code code = facts.codeOf(function);
    Symbolic argument = facts.resolve(top.value());
    boolean isStrict = !compiler.isLazy() || (code != null && code.kind() == Code.Kind.NATIVE);
    if (isStrict && !facts.isEvaluated(argument)) {
      stack = top.replaced(Pending.Role.FUNCTION, function);
      return argument;
    } else if (code == null) {
      return fuel.allowsDispatch() && !compiler.isObserved()
          ? dispatch((Symbolic.Slot) function)
          : callUnknown(function);
    } else if (code.isLambda()) {
      return applyLambda(function, code, top);
    }
    stack = top.below();
    atEntry = false;
    return switch (code.kind()) {
      case NATIVE -> callNative(function, argument, top.span());
      case SUCCESSOR -> successorOf(argument, code);
      default -> closures.stuck(function, argument);
    };
  }

  private @Nullable Symbolic applyLambda(Symbolic function, Code code, Pending top) {
    int ready = readyArguments();
    if (!atEntry && ready >= code.body().arity()) {
      Symbolic needed = thunkNeededFirst(code);
      if (needed != null) {
        push(Pending.Role.CONTINUE, function, null);
        return needed;
      } else if (repeatsRoot(function, code, ready)) {
        return null;
      }
      boolean isLocal = function instanceof Symbolic.Virtual virtual && virtual.isLocal;
      if (compiler.isObserved()
          || !fuel.allowsInlining(Traits.innermost(code), isLocal, top.history())) {
        return callKnown(function, code, argumentsToPass(code.body().arity(), ready));
      }
    }
    stack = top.below();
    if (code.body().arity() > 1) {
      atEntry &= ready > 1;
      return closures.applyPartially(function, top.value());
    }
    history = history.calling(code);
    return enter(closures.scopeOf(function, top.value()));
  }

  /** An argument that the callee would force before all else is cheaper evaluated than made. */
  private @Nullable Symbolic thunkNeededFirst(Code code) {
    int index = Traits.parameterNeededFirst(code);
    if (index < 0 || compiler.isObserved() || !fuel.allowsSmallCalls()) {
      return null;
    }
    Symbolic argument = facts.resolve(requireNonNull(below(index)).value());
    return argument instanceof Symbolic.Virtual && !facts.isEvaluated(argument) ? argument : null;
  }

  /**
   * Arguments past the arity are mostly the branches of a case on the result, and stay virtual if
   * they stay here. They go along only where that costs nothing and keeps a tail call.
   */
  private int argumentsToPass(int arity, int ready) {
    boolean keepsTailCall = below(ready) == null && ready <= arity + 1;
    return keepsTailCall
            && facts.resolve(requireNonNull(below(ready - 1)).value()) instanceof Symbolic.Slot
        ? ready
        : arity;
  }

  private Symbolic enter(Scope scope) {
    Body body = scope.body();
    fuel.spend(body);
    if (compiler.isObserved()) {
      if (atEntry) {
        out.root().showVariables(scope, out);
      }
      out.add(out.root().statement(body));
    }
    atEntry = false;
    for (Atom argument : body.arguments().reversed()) {
      push(Pending.Role.ARGUMENT, closures.valueOf(argument, scope), body.origin().workSpan());
    }
    return closures.valueOf(body.head(), scope);
  }

  private Symbolic successorOf(Symbolic argument, Code successor) {
    Operand operand = out.operand(argument);
    Symbolic.Slot slot = out.newSlot(false);
    out.add(new AssignNode.Successor(slot.index, operand, successor.backend().primitives()));
    return slot;
  }

  /** Ends the block with a branch on the function's code. This specializer then never changes. */
  private @Nullable Symbolic dispatch(Symbolic.Slot function) {
    DispatchNode.Branches branches =
        new DispatchNode.Branches() {
          @Override
          public int limit() {
            return fuel.branchLimit();
          }

          @Override
          public BlockNode build(@Nullable Code code) {
            synchronized (compiler) {
              return branch(function, code);
            }
          }
        };
    out.add(DispatchNode.create(out.operand(function), branches));
    return null;
  }

  private BlockNode branch(Symbolic.Slot function, @Nullable Code code) {
    Specializer branch =
        new Specializer(compiler, root, new Facts(facts), fuel.forBranch(), out.slotCount());
    branch.stack = stack;
    branch.history = history;
    if (code != null) {
      branch.facts.learnCode(function, code);
    }
    branch.run(code != null ? function : branch.callUnknown(function));
    return branch.out.block();
  }

  /** Ends the block with a jump back, if this is a tail call that the root itself can serve. */
  private boolean repeatsRoot(Symbolic function, Code code, int argumentCount) {
    if (root == null
        || compiler.isObserved()
        || root.signature.code != code
        || root.signature.argumentCount != argumentCount
        || below(argumentCount) != null
        || (root.signature.isPacked && !(function instanceof Symbolic.Slot) && code.size() > 0)) {
      return false;
    }
    List<Symbolic> parts = partsOf(function, code, root.signature.isPacked, argumentCount);
    if (!root.signature.accepts(parts)) {
      return false;
    }
    Operand[] inputs = out.operands(root.signature.inputs(parts));
    root.node().expectLoop();
    out.add(new RepeatNode(inputs, out.slotCount()));
    return true;
  }

  private @Nullable Symbolic callKnown(Symbolic function, Code code, int argumentCount) {
    out.root();
    boolean isPacked = function instanceof Symbolic.Slot || compiler.isObserved();
    List<Symbolic> parts = partsOf(function, code, isPacked, argumentCount);
    Signature signature =
        isPacked
            ? Signature.packed(code, argumentCount)
            : compiler.affordable(Signature.unpacked(code, parts));
    CallTarget target = isPacked ? code.entry(argumentCount) : compiler.rootFor(signature);
    Operand[] inputs = out.operands(signature.inputs(parts));
    return call(rest -> new KnownCallNode(target, inputs, rest), argumentCount);
  }

  private @Nullable Symbolic callUnknown(Symbolic function) {
    int argumentCount = readyArguments();
    Operand[] inputs = out.operands(withArguments(List.of(function), argumentCount));
    return call(rest -> new ApplyNode(inputs, rest), argumentCount);
  }

  private @Nullable Symbolic callNative(Symbolic function, Symbolic argument, @Nullable Span span) {
    Operand[] inputs = out.operands(List.of(function, argument));
    return out.call(rest -> new NativeCallNode(inputs[0], inputs[1], rest), stack, span);
  }

  private @Nullable Symbolic call(Emitter.Call call, int argumentCount) {
    Span span = stack == null ? null : stack.span();
    stack = below(argumentCount);
    return out.call(call, stack, span);
  }

  private List<Symbolic> partsOf(Symbolic function, Code code, boolean isPacked, int arguments) {
    return withArguments(
        isPacked ? List.of(function) : closures.fieldsOf(function, code), arguments);
  }

  private List<Symbolic> withArguments(List<Symbolic> first, int argumentCount) {
    List<Symbolic> parts = new ArrayList<>(first);
    for (int i = 0; i < argumentCount; i++) {
      parts.add(requireNonNull(below(i)).value());
    }
    parts.replaceAll(facts::resolve);
    return parts;
  }

  /** How many arguments on top of the stack can go into one call. */
  private int readyArguments() {
    int limit = compiler.isObserved() ? 1 : Code.MAX_ARGUMENTS;
    int count = 0;
    for (Pending next = stack; next != null && count < limit; next = next.below()) {
      if (next.role() != Pending.Role.ARGUMENT
          || !(compiler.isLazy() || facts.isEvaluated(next.value()))) {
        break;
      }
      count++;
    }
    return count;
  }

  private @Nullable Pending below(int count) {
    Pending pending = stack;
    for (int i = 0; i < count; i++) {
      pending = requireNonNull(pending).below();
    }
    return pending;
  }

  private void push(Pending.Role role, Symbolic value, @Nullable Span span) {
    stack = new Pending(role, value, history, span, stack);
  }
}
