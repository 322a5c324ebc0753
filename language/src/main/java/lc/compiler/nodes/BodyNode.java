package lc.compiler.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import java.lang.invoke.VarHandle;
import lc.compiler.instructions.Operand;
import lc.compiler.instructions.Place;
import lc.compiler.instructions.Root;
import lc.runtime.values.Hole;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * Runs a root from a place to its result: puts the inputs in their slots, loops, and closes a hole.
 */
final class BodyNode extends Node {
  private final EntryRootNode rootNode;
  private final Place place;
  private final boolean isStart;

  private final int holeSlots;

  @CompilationFinal(dimensions = 1)
  private final Operand[] inputs;

  /** Null until the body first runs. */
  @Child private @Nullable InstructionNode block;

  /**
   * This and {@link #fillsHole} start as false, and are set when a block that needs them is built.
   * They are {@code @CompilationFinal}, so Graal leaves out the loop or the hole of a root that has
   * none.
   */
  @CompilationFinal boolean loops;

  @CompilationFinal boolean fillsHole;

  /**
   * How many more calls and rounds these nodes may run. After that each call goes to the
   * trampoline, where bytecode can be written for it.
   */
  long budget = Long.MAX_VALUE;

  BodyNode(Place place, EntryRootNode rootNode) {
    this.rootNode = rootNode;
    this.place = place;
    this.isStart = place.isStart();

    this.holeSlots = place.root().inputs().size();
    this.inputs = place.inputs().toArray(new Operand[0]);
  }

  /**
   * Runs the body, and repeats it for as long as it asks for another round.
   *
   * <p>Truffle's {@code LoopNode} is not needed. Its purpose is on-stack replacement, which moves a
   * running loop into compiled code. Here each tick of the timer ends the loop and calls the root
   * again, and that call enters compiled code if there is any.
   */
  @Nullable Value execute(VirtualFrame frame, Machine machine, int depth) {
    InstructionNode first = block();
    storeInputs(frame);
    if (isStart && (CompilerDirectives.inInterpreter() || CompilerDirectives.inCompilationRoot())) {
      machine.countProgress();
    }
    int rounds = 0;
    Value result;
    while ((result = first.execute(frame, machine, depth)) == RepeatNode.AGAIN && loops) {
      machine.countProgress();
      if (CompilerDirectives.hasNextTier()) {
        rounds++;
      }
      if (machine.needsAttention(0) || (CompilerDirectives.inInterpreter() && --budget < 0)) {
        result = suspend(place.root(), machine, InstructionNode.read(inputs, frame));
        break;
      }
    }
    if (CompilerDirectives.hasNextTier() && rounds > 0) {
      // Rounds count as calls do, so Graal compiles a root that is called once and loops for long.
      LoopNode.reportLoopCount(this, rounds);
    }
    return fillsHole
        ? Hole.close(
            result,
            (Value) frame.getAuxiliarySlot(holeSlots),
            (Value) frame.getAuxiliarySlot(holeSlots + 1),
            machine)
        : result;
  }

  @TruffleBoundary
  static @Nullable Value suspend(Root root, Machine machine, Value[] values) {
    return root.suspend(machine, values);
  }

  @ExplodeLoop
  private void storeInputs(VirtualFrame frame) {
    for (int i = 0; i < inputs.length; i++) {
      frame.setAuxiliarySlot(inputs[i].slot(), EntryRootNode.takeInput(frame, i));
    }
  }

  /** The first block, which is built now if it has not been. */
  InstructionNode block() {
    InstructionNode built = block;
    if (built == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      built = build();
    }
    return built;
  }

  private InstructionNode build() {
    InstructionNode built =
        rootNode.childOf(this, new NodeBuilder(place, this, rootNode).firstBlock());
    // Other threads run these nodes without a lock, and must not see them half built.
    VarHandle.storeStoreFence();
    block = built;
    if (place.root().isObserved()) {
      notifyInserted(built);
    }
    return built;
  }
}
