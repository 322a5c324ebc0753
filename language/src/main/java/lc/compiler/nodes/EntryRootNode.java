package lc.compiler.nodes;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import lc.compiler.instructions.Place;
import lc.compiler.instructions.Root;
import lc.runtime.values.Machine;
import lc.runtime.values.Procedure;
import lc.runtime.values.Value;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The root node through which Graal and tools see a place's nodes. Its arguments are the machine
 * and then the inputs.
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

  private final Platform platform;
  private final Place place;
  private final Root root;
  private final int inputCount;
  private final boolean isStart;
  private final boolean isObserved;
  @Child private BodyNode body;
  private volatile boolean isCompiled;

  public EntryRootNode(Platform platform, Place place) {
    super(platform.language(), new FrameDescriptor());
    this.platform = platform;
    this.place = place;
    this.root = place.root();
    this.inputCount = place.inputs().size();
    this.isStart = place.isStart();
    this.isObserved = root.isObserved();
    this.body = new BodyNode(place, this);
    reserveSlots(root.slotCount());
  }

  /** Calls its call target from outside all nodes. */
  public @Nullable Value enter(Machine machine, int depth, Value[] inputs) {
    // Without a location argument, Truffle would look the calling node up in thread-local state.
    // Passing null is faster.
    return resultOf(
        getCallTarget().call((Node) null, argumentsFor(machine, depth, inputs, inputCount)));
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
    Machine machine = (Machine) frame.getArguments()[0];
    int depth = machine.depthOfTruffleCall();
    // When Graal has inlined this root into its caller, it takes no stack of its own, and so needs
    // no check of the depth.
    if (CompilerDirectives.inInterpreter() || CompilerDirectives.inCompilationRoot()) {
      if (isStart
          && machine.needsAttention(depth)
          && !(isObserved && machine.attendsInPlace(depth))) {

        BodyNode.suspend(root, machine, inputsOf(frame));
        return UNWINDING;
      }
      depth += CompilerDirectives.inCompiledCode() && !isObserved ? 1 : Machine.INTERPRETED_CALL;
    }
    return returnedFor(body.execute(frame, machine, depth, inputsOf(frame)));
  }

  /**
   * Moves the inputs out of the frame's arguments. Truffle keeps that array for as long as the call
   * lasts, and it would keep the inputs alive.
   */
  @ExplodeLoop
  @SuppressWarnings("NullAway") // No argument is read twice.
  private Value[] inputsOf(VirtualFrame frame) {
    Value[] inputs = new Value[inputCount];
    for (int i = 0; i < inputCount; i++) {
      inputs[i] = (Value) frame.getArguments()[1 + i];
      frame.getArguments()[1 + i] = null;
    }
    return inputs;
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
    isCompiled = true;
    return true;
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

  Platform platform() {
    return platform;
  }

  @Override
  public String getName() {
    return root.name();
  }

  @Override
  public @Nullable SourceSection getSourceSection() {
    Span span = root.span();
    return span == null ? null : platform.sectionOf(span);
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
