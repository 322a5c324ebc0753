package lc.nodes;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import lc.runtime.Continuation;
import lc.runtime.Machine;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/** The place after a call, with the slots that the rest of the block still needs. */
public final class ResumePoint extends Continuation {
  @CompilationFinal(dimensions = 1)
  private final int[] liveSlots;

  private final int resultSlot;
  private final int callIndex;
  private final DeadSlots deadOnceSaved;
  private @Nullable BlockNode block;

  public ResumePoint(int[] liveSlots, int resultSlot, int callIndex) {
    super(liveSlots.length);
    this.liveSlots = liveSlots;
    this.resultSlot = resultSlot;
    this.callIndex = callIndex;
    this.deadOnceSaved = new DeadSlots(liveSlots);
  }

  /** Gives the index of its call in the block. */
  int placeIn(BlockNode owner) {
    block = owner;
    return callIndex;
  }

  int resultSlot() {
    return resultSlot;
  }

  /** Leaves the rest of the block to the machine. */
  @ExplodeLoop
  Value save(VirtualFrame frame, Machine machine) {
    machine.save(this, live(frame, 0), live(frame, 1));
    for (int i = 2; i < liveSlots.length; i += 3) {
      machine.save(frame.getAuxiliarySlot(liveSlots[i]), live(frame, i + 1), live(frame, i + 2));
    }
    deadOnceSaved.clear(frame);
    return Machine.UNWIND;
  }

  private @Nullable Object live(VirtualFrame frame, int index) {
    return index < liveSlots.length ? frame.getAuxiliarySlot(liveSlots[index]) : null;
  }

  @ExplodeLoop
  void restore(VirtualFrame frame) {
    Object[] arguments = frame.getArguments();
    frame.setAuxiliarySlot(resultSlot, arguments[1]);
    for (int i = 0; i < liveSlots.length; i++) {
      frame.setAuxiliarySlot(liveSlots[i], arguments[2 + i]);
    }
  }

  @Override
  protected CallTarget createTarget() {
    return new ResumeRootNode(this, requireNonNull(block), callIndex + 1).getCallTarget();
  }
}
