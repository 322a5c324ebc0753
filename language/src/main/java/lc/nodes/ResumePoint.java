package lc.nodes;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import lc.runtime.Continuation;
import lc.runtime.Machine;
import org.jspecify.annotations.Nullable;

/** The place after a call, with the slots that the rest of the block still needs. */
public final class ResumePoint extends Continuation {
  @CompilationFinal(dimensions = 1)
  private final int[] liveSlots;

  private final int resultSlot;
  private final int nextInstruction;
  private @Nullable BlockNode block;

  public ResumePoint(int[] liveSlots, int resultSlot, int nextInstruction) {
    super(liveSlots.length);
    this.liveSlots = liveSlots;
    this.resultSlot = resultSlot;
    this.nextInstruction = nextInstruction;
  }

  public void placeIn(BlockNode owner) {
    block = owner;
  }

  int resultSlot() {
    return resultSlot;
  }

  @ExplodeLoop
  void save(VirtualFrame frame, Machine machine) {
    machine.save(this, live(frame, 0), live(frame, 1));
    for (int i = 2; i < liveSlots.length; i += 3) {
      machine.save(frame.getAuxiliarySlot(liveSlots[i]), live(frame, i + 1), live(frame, i + 2));
    }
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
    return new ResumeRootNode(this, requireNonNull(block), nextInstruction).getCallTarget();
  }
}
