package lc.nodes;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import lc.runtime.Machine;
import lc.runtime.Value;
import org.jspecify.annotations.Nullable;

/**
 * Carries on in the middle of another root's block. Like the root of an on-stack replacement, it
 * borrows that root's nodes, so the two share what they learn.
 */
final class ResumeRootNode extends RootNode {
  private final EntryRootNode owner;
  private final ResumePoint point;
  private final BlockNode borrowed;
  private final int start;

  ResumeRootNode(ResumePoint point, BlockNode block, int start) {
    this((EntryRootNode) block.getRootNode(), point, block, start);
  }

  private ResumeRootNode(EntryRootNode owner, ResumePoint point, BlockNode block, int start) {
    super(owner.platform().language(), owner.getFrameDescriptor());
    this.owner = owner;
    this.point = point;
    this.borrowed = block;
    this.start = start;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Machine machine = (Machine) frame.getArguments()[0];
    point.restore(frame);
    Value exit = requireNonNull(borrowed.executeFrom(start, frame, machine));
    if (exit == RepeatNode.AGAIN) {
      exit = owner.suspendRound(frame, machine);
    }
    return owner.resultOf(exit, frame, machine);
  }

  @Override
  public String getName() {
    return owner.getName();
  }

  @Override
  public @Nullable SourceSection getSourceSection() {
    return owner.getSourceSection();
  }

  @Override
  protected boolean isInstrumentable() {
    return false;
  }

  @Override
  public String toString() {
    return owner + " resumed";
  }
}
