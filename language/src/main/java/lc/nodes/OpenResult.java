package lc.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import lc.runtime.Continuation;
import lc.runtime.Machine;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/**
 * The result of a root that builds data around calls of itself, as {@code cons h (map f t)} does.
 * Such a root loops: each round makes its cell with one field missing, and the next round fills
 * that in. Two slots hold the outermost cell and the one with the gap.
 */
public final class OpenResult extends Continuation {
  public static final int SLOTS = 2;

  private final EntryRootNode root;
  private final int outermostSlot;
  private final int gapSlot;

  OpenResult(EntryRootNode root, int firstSlot) {
    super(SLOTS);
    this.root = root;
    this.outermostSlot = firstSlot;
    this.gapSlot = firstSlot + 1;
  }

  /** The instruction that puts {@code cell} in the gap; {@code withGap} is that cell or a part. */
  public InstructionNode extension(Operand cell, Operand withGap) {
    return new ExtendNode(this, cell, withGap);
  }

  /** What the root returns, when its last round gave {@code exit}. */
  Value close(Value exit, VirtualFrame frame, Machine machine) {
    Value withGap = (Value) frame.getAuxiliarySlot(gapSlot);
    if (withGap == null) {
      return exit;
    }
    Value outermost = (Value) frame.getAuxiliarySlot(outermostSlot);
    if (Machine.isUnwinding(exit)) {
      machine.save(this, outermost, withGap);
      return exit;
    }
    withGap.fillGap(exit);
    return outermost;
  }

  @Override
  protected CallTarget createTarget() {
    return new RootNode(root.platform().language()) {
      @Override
      public Object execute(VirtualFrame frame) {
        Object[] arguments = frame.getArguments();
        ((Value) arguments[3]).fillGap((Value) arguments[1]);
        return arguments[2];
      }
    }.getCallTarget();
  }

  private static final class ExtendNode extends InstructionNode {
    private final OpenResult result;
    private final Operand cell;
    private final Operand withGap;

    ExtendNode(OpenResult result, Operand cell, Operand withGap) {
      this.result = result;
      this.cell = cell;
      this.withGap = withGap;
    }

    @Override
    public @Nullable Value execute(VirtualFrame frame, Machine machine) {
      Value previous = (Value) frame.getAuxiliarySlot(result.gapSlot);
      if (previous == null) {
        frame.setAuxiliarySlot(result.outermostSlot, cell.read(frame));
      } else {
        previous.fillGap(cell.read(frame));
      }
      frame.setAuxiliarySlot(result.gapSlot, withGap.read(frame));
      return null;
    }
  }
}
