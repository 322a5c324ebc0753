package lc.compiler.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import java.lang.invoke.VarHandle;
import lc.compiler.instructions.Operand;
import lc.compiler.instructions.Place;
import lc.compiler.instructions.Root;
import lc.runtime.values.Hole;
import lc.runtime.values.Machine;
import lc.runtime.values.Procedure;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * Runs a root from a place to its result: puts the inputs in their slots, loops, and closes a hole.
 */
final class BodyNode extends GrowingNode {
  private final Place place;
  private final @Nullable EntryRootNode rootNode;
  private final boolean isStart;
  private final boolean isObserved;
  private final int holeSlots;

  @CompilationFinal(dimensions = 1)
  private final Operand[] inputs;

  @Child private @Nullable InstructionNode block;
  @CompilationFinal boolean loops;
  @CompilationFinal boolean fillsHole;

  /** How many more calls and rounds it runs before it hands each to the machine. */
  long budget = Long.MAX_VALUE;

  /** Creates a body; with no {@code rootNode}, it runs with no call target. */
  BodyNode(Place place, @Nullable EntryRootNode rootNode) {
    this.place = place;
    this.rootNode = rootNode;
    this.isStart = place.isStart();
    this.isObserved = place.root().isObserved();
    this.holeSlots = place.root().inputs().size();
    this.inputs = place.inputs().toArray(new Operand[0]);
  }

  /** Each tick ends the loop and calls the root anew, which does on-stack replacement's job. */
  @Nullable Value execute(VirtualFrame frame, Machine machine, int depth, Value[] values) {
    InstructionNode first = block();
    store(values, frame);
    if (isStart && (CompilerDirectives.inInterpreter() || CompilerDirectives.inCompilationRoot())) {
      countProgress(machine);
    }
    int rounds = 0;
    Value result;
    while ((result = first.execute(frame, machine, depth)) == RepeatNode.AGAIN && loops) {
      countProgress(machine);
      if (CompilerDirectives.hasNextTier()) {
        rounds++;
      }
      if (machine.needsAttention(0) || (rootNode == null && --budget < 0)) {
        result = suspend(place.root(), machine, InstructionNode.read(inputs, frame));
        break;
      }
    }
    if (CompilerDirectives.hasNextTier() && rounds > 0 && rootNode != null) {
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

  private void countProgress(Machine machine) {
    if (isObserved) {
      machine.countObservedProgress();
    } else {
      machine.countProgress();
    }
  }

  @TruffleBoundary
  static @Nullable Value suspend(Root root, Machine machine, Value[] values) {
    return root.suspend(machine, values);
  }

  @ExplodeLoop
  private void store(Value[] values, VirtualFrame frame) {
    for (int i = 0; i < inputs.length; i++) {
      frame.setAuxiliarySlot(inputs[i].slot(), Procedure.take(values, i));
    }
  }

  /** The first block, which is built now if it has not been. */
  InstructionNode block() {
    InstructionNode built = block;
    if (built == null) {
      leaveCompiledCode();
      built = build();
    }
    return built;
  }

  @TruffleBoundary
  private InstructionNode build() {
    InstructionNode built = adopt(new NodeBuilder(place, this, rootNode).firstBlock());
    VarHandle.storeStoreFence();
    block = built;
    if (place.root().isObserved()) {
      notifyInserted(built);
    }
    return built;
  }
}
