package lc.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import lc.runtime.Machine;
import lc.runtime.Value;
import lc.source.Span;
import org.jspecify.annotations.Nullable;

/** One step of a block. */
public abstract class InstructionNode extends Node {
  private @Nullable Span span;

  /**
   * A call gives its result or {@link Machine#UNWIND}. So does a block's last instruction, which
   * may also give {@link RepeatNode#AGAIN}. Any other instruction gives null.
   */
  public abstract @Nullable Value execute(VirtualFrame frame, Machine machine);

  public final void setSpan(@Nullable Span written) {
    span = written;
  }

  @Override
  public @Nullable SourceSection getSourceSection() {
    return span != null && getRootNode() instanceof EntryRootNode root
        ? root.platform().sectionOf(span)
        : null;
  }
}
