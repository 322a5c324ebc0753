package lc.nodes;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.lang.invoke.VarHandle;
import lc.runtime.Machine;
import lc.runtime.Value;
import lc.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The root of a function or thunk. It is called with the machine and its inputs, which it keeps in
 * its first slots. Its blocks are built as they are first reached, so its frame has to grow; that
 * is why the slots are auxiliary ones.
 */
public final class EntryRootNode extends RootNode {
  /** What a root is built from. */
  public interface Plan {
    int inputCount();

    /** Whether the one input is a thunk, which the root evaluates. */
    boolean evaluatesThunk();

    /** Whether tools may be watching the call stack. */
    boolean isObserved();

    String name();

    @Nullable Span span();

    InstructionNode buildBody();
  }

  private final Platform platform;
  private final Plan plan;
  private final int inputCount;
  private final boolean evaluatesThunk;
  private final boolean isObserved;
  @Child private @Nullable InstructionNode body;
  @CompilationFinal private boolean loops;
  @CompilationFinal private @Nullable OpenResult openResult;

  public EntryRootNode(Platform platform, Plan plan) {
    super(platform.language(), new FrameDescriptor());
    this.platform = platform;
    this.plan = plan;
    this.inputCount = plan.inputCount();
    this.evaluatesThunk = plan.evaluatesThunk();
    this.isObserved = plan.isObserved();
    reserveSlots(inputCount + OpenResult.SLOTS);
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object[] arguments = frame.getArguments();
    Machine machine = (Machine) arguments[0];
    if (CompilerDirectives.inCompiledCode() && !CompilerDirectives.inCompilationRoot()) {
      // Inlined into its caller, it takes no stack of its own.
      return run(frame, machine);
    }
    int depth = machine.depth();
    if (machine.needsAttention(depth) && machine.shouldUnwind(isObserved)) {
      return evaluatesThunk
          ? machine.suspendThunk(getCallTarget(), (Value) arguments[1])
          : machine.suspend(getCallTarget(), arguments);
    }
    boolean isSmall = CompilerDirectives.inCompiledCode() && !isObserved;
    machine.setDepth(depth + (isSmall ? 1 : Machine.INTERPRETED_CALL));
    Object result = run(frame, machine);
    machine.setDepth(depth);
    return result;
  }

  /** Each tick ends the loop and calls the root anew, which does on-stack replacement's job. */
  private Object run(VirtualFrame frame, Machine machine) {
    InstructionNode instructions = body();
    copyInputs(frame);
    int rounds = 0;
    Value exit;
    while ((exit = instructions.execute(frame, machine)) == RepeatNode.AGAIN && loops) {
      if (CompilerDirectives.hasNextTier()) {
        rounds++;
      }
      if (machine.needsAttention(0)) {
        exit = suspendRound(frame, machine);
        break;
      }
    }
    if (CompilerDirectives.hasNextTier() && rounds > 0) {
      LoopNode.reportLoopCount(this, rounds);
    }
    return resultOf(requireNonNull(exit), frame, machine);
  }

  Value resultOf(Value exit, VirtualFrame frame, Machine machine) {
    return openResult == null ? exit : openResult.close(exit, frame, machine);
  }

  @ExplodeLoop
  private void copyInputs(VirtualFrame frame) {
    Object[] arguments = frame.getArguments();
    for (int slot = 0; slot < inputCount; slot++) {
      frame.setAuxiliarySlot(slot, arguments[1 + slot]);
    }
  }

  /** Leaves the next round of the loop to the machine. */
  @ExplodeLoop
  Value suspendRound(VirtualFrame frame, Machine machine) {
    Object[] arguments = new Object[1 + inputCount];
    arguments[0] = machine;
    for (int slot = 0; slot < inputCount; slot++) {
      arguments[1 + slot] = frame.getAuxiliarySlot(slot);
    }
    return machine.suspend(getCallTarget(), arguments);
  }

  /** The first block, which is built now if it has not been. */
  public InstructionNode body() {
    InstructionNode built = body;
    if (built == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      built = insert(plan.buildBody());
      VarHandle.storeStoreFence();
      body = built;
      if (isObserved) {
        notifyInserted(built);
      }
    }
    return built;
  }

  public void reserveSlots(int count) {
    FrameDescriptor descriptor = getFrameDescriptor();
    for (int slot = descriptor.getNumberOfAuxiliarySlots(); slot < count; slot++) {
      descriptor.findOrAddAuxiliarySlot(slot);
    }
  }

  /** To be called before a {@link RepeatNode} is added. */
  public void expectLoop() {
    loops = true;
  }

  /** The result that rounds of this root can build. Its slots follow the inputs. */
  public OpenResult openResult() {
    if (openResult == null) {
      openResult = new OpenResult(this, inputCount);
    }
    return openResult;
  }

  Platform platform() {
    return platform;
  }

  @Override
  public String getName() {
    return plan.name();
  }

  @Override
  public @Nullable SourceSection getSourceSection() {
    Span span = plan.span();
    return span == null ? null : platform.sectionOf(span);
  }

  @Override
  public boolean isInternal() {
    return plan.span() == null;
  }

  @Override
  protected boolean isInstrumentable() {
    return isObserved;
  }

  @Override
  public String toString() {
    return plan.toString();
  }
}
