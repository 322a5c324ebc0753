package lc.compiler.nodes;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import lc.compiler.instructions.Place;
import lc.compiler.instructions.Root;
import lc.runtime.values.Machine;
import lc.runtime.values.Procedure;
import lc.runtime.values.Value;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The root of a place's nodes. Its arguments are the machine and then the inputs.
 *
 * <p>The nodes keep their values in auxiliary frame slots. Ordinary slots must be declared before
 * the first call, but here blocks are built as they are first reached, so the frame has to be able
 * to grow.
 */
public final class EntryRootNode extends RootNode {
  /**
   * Returned in place of null. Truffle profiles the class of a call target's results, and with one
   * class only, callers need not check it.
   */
  private static final Value UNWINDING = Value.sentinel();

  private final @Nullable Platform platform;
  private final Place place;
  private final Root root;
  private final int inputCount;
  private final boolean isStart;
  private final boolean isObserved;
  private final boolean isForGraal;
  @Child private BodyNode body;

  /**
   * Holds while the compiled code that has this root in it has all the branches that its nodes
   * have.
   */
  @CompilationFinal private Assumption hasAllBranches = Assumption.create("has all branches");

  private volatile boolean isCompiled;

  /** Creates a root node. Unless it {@code isForGraal}, it is never compiled. */
  public EntryRootNode(@Nullable Platform platform, Place place, boolean isForGraal) {
    super(platform == null ? null : platform.language(), new FrameDescriptor());
    this.isForGraal = isForGraal;
    this.platform = platform;
    this.place = place;
    this.root = place.root();
    this.inputCount = place.inputs().size();
    this.isStart = place.isStart();
    this.isObserved = root.isObserved();
    this.body = new BodyNode(place, this);
    reserveSlots(root.slotCount());
  }

  /**
   * Calls it from outside all nodes. Nodes that only count branches for bytecode need a frame, but
   * no call target. The first of those would cost a JVM 40 ms, to read the nodes' annotations.
   */
  public @Nullable Value enter(Machine machine, int depth, Value[] inputs) {
    body.budget--;
    Object[] arguments = argumentsFor(machine, depth, inputs, inputCount);
    // Without a location argument, Truffle would look the calling node up in thread-local state.
    // Passing null is faster.
    return resultOf(
        isForGraal
            ? getCallTarget().call((Node) null, arguments)
            : execute(Truffle.getRuntime().createVirtualFrame(arguments, getFrameDescriptor())));
  }

  @ExplodeLoop
  static Object[] argumentsFor(Machine machine, int depth, Value[] inputs, int inputCount) {
    machine.setDepthOfTruffleCall(depth);
    Object[] arguments = new Object[1 + inputCount];
    arguments[0] = machine;
    for (int i = 0; i < inputCount; i++) {
      arguments[1 + i] = Procedure.take(inputs, i);
    }
    return arguments;
  }

  /** What a call target returns for a call's result. */
  public static Value returnedFor(@Nullable Value result) {
    return Machine.isUnwinding(result) ? UNWINDING : requireNonNull(result);
  }

  /** The inverse of {@link #returnedFor}. */
  public static @Nullable Value resultOf(Object returned) {
    return CompilerDirectives.injectBranchProbability(
            CompilerDirectives.SLOWPATH_PROBABILITY, returned == UNWINDING)
        ? null
        : (Value) returned;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    if (!hasAllBranches.isValid()) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
    }
    Machine machine = (Machine) frame.getArguments()[0];
    int depth = machine.depthOfTruffleCall();
    // When Graal has inlined this root into its caller, it takes no stack of its own, and so needs
    // no check of the depth.
    if (CompilerDirectives.inInterpreter() || CompilerDirectives.inCompilationRoot()) {
      if (isStart
          && machine.needsAttention(depth)
          && !(isObserved && machine.attendsInPlace(depth))) {

        suspend(machine, frame.getArguments());
        return UNWINDING;
      }
      depth += CompilerDirectives.inCompiledCode() && !isObserved ? 1 : Machine.INTERPRETED_CALL;
    }
    Value result = body.execute(frame, machine, depth);
    return returnedFor(
        CompilerDirectives.inInterpreter() && !isObserved
            ? machine.putOffIfAwaited(result)
            : result);
  }

  @TruffleBoundary
  private void suspend(Machine machine, Object[] arguments) {
    root.suspend(machine, Arrays.copyOfRange(arguments, 1, arguments.length, Value[].class));
  }

  /**
   * Moves an input out of the frame's arguments. Truffle keeps that array for as long as the call
   * lasts, and it would keep the input alive.
   */
  @SuppressWarnings("NullAway") // No argument is read twice.
  static Value takeInput(VirtualFrame frame, int index) {
    Value input = (Value) frame.getArguments()[1 + index];
    frame.getArguments()[1 + index] = null;
    return input;
  }

  /**
   * Has its compiled code thrown away, but only once the stack has unwound. A recursion often meets
   * its base case thousands of calls deep, and each of those frames would have to be converted for
   * the interpreter.
   */
  void noteNewBranch(Machine machine) {
    if (isCompiled) {
      machine.onceUnwound(this::invalidate);
    }
  }

  private synchronized void invalidate() {
    Assumption broken = hasAllBranches;
    hasAllBranches = Assumption.create(broken.getName());
    broken.invalidate();
  }

  /** Allows its nodes so many more calls and rounds. */
  public void setBudget(long budget) {
    body.budget = budget;
  }

  /** Whether its nodes have run as often as they may, so that bytecode is due. */
  public boolean isSpent() {
    return body.budget < 0;
  }

  /** Adopts a new node, unless the nodes have no call target; see {@link #enter}. */
  <T extends Node> T childOf(Node parent, T child) {
    return isForGraal ? parent.insert(child) : child;
  }

  boolean isForGraal() {
    return isForGraal;
  }

  /**
   * Builds the nodes before the first call, because a debugger can only put a breakpoint in nodes
   * that exist.
   */
  public void buildNodes() {
    body.block();
  }

  @Override
  protected boolean prepareForCompilation(boolean isRoot, int tier, boolean isLastTier) {
    isCompiled = isForGraal;
    return isForGraal;
  }

  /** Whether Graal has taken it up, by itself or as part of a caller. */
  public boolean isCompiled() {
    return isCompiled;
  }

  synchronized void reserveSlots(int count) {
    FrameDescriptor descriptor = getFrameDescriptor();
    for (int slot = descriptor.getNumberOfAuxiliarySlots(); slot < count; slot++) {
      descriptor.findOrAddAuxiliarySlot(slot);
    }
  }

  /**
   * The variables in scope in one of its frames. One is null if the function has not captured it,
   * or if the frame was resumed and no longer needs it.
   */
  public Map<String, @Nullable Value> variablesIn(MaterializedFrame frame) {
    Map<String, @Nullable Value> values = new LinkedHashMap<>();
    root.variables()
        .forEach((name, operand) -> values.put(name, InstructionNode.read(operand, frame)));
    return values;
  }

  Platform platform() {
    return requireNonNull(platform);
  }

  @Override
  public String getName() {
    return root.name();
  }

  @Override
  public @Nullable SourceSection getSourceSection() {
    return sectionOf(root.span());
  }

  @Nullable SourceSection sectionOf(@Nullable Span span) {
    return span == null || platform == null ? null : platform.sectionOf(span);
  }

  @Override
  public boolean isInternal() {
    return root.span() == null;
  }

  @Override
  protected boolean isInstrumentable() {
    return isObserved;
  }

  @Override
  public String toString() {
    return place.toString();
  }
}
