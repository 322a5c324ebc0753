package lc.compiler.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.LinkedHashMap;
import java.util.Map;
import lc.runtime.values.Machine;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * Shows an instruction to tools, such as a debugger. Truffle puts the wrapper that
 * {@code @GenerateWrapper} makes around each node whose tags a tool has asked for, and reads the
 * variables through {@link NodeLibrary}. Only code that is built for tools has these nodes.
 */
@GenerateWrapper
@ExportLibrary(NodeLibrary.class)
class TaggedNode extends InstructionNode implements InstrumentableNode {
  /** What the instruction is to a tool. */
  enum Role {
    ROOT,
    STATEMENT,
    CALL
  }

  private final Role role;

  @Child private @Nullable InstructionNode instruction;

  /** Creates a node; with no instruction it only marks a place. */
  TaggedNode(Role role, @Nullable InstructionNode instruction) {
    this.role = role;

    this.instruction = instruction;
  }

  TaggedNode(TaggedNode wrapped) {
    this(wrapped.role, null);
  }

  @Override
  @Nullable Value execute(VirtualFrame frame, Machine machine, int depth) {
    return instruction == null ? null : instruction.execute(frame, machine, depth);
  }

  @Override
  public boolean isInstrumentable() {
    return getSourceSection() != null;
  }

  @Override
  public WrapperNode createWrapper(ProbeNode probe) {
    return new TaggedNodeWrapper(this, this, probe);
  }

  @Override
  public boolean hasTag(Class<? extends Tag> tag) {
    return switch (role) {
      case ROOT -> tag == StandardTags.RootTag.class || tag == StandardTags.RootBodyTag.class;
      case STATEMENT -> tag == StandardTags.StatementTag.class;
      case CALL -> tag == StandardTags.CallTag.class || tag == StandardTags.ExpressionTag.class;
    };
  }

  @GenerateWrapper.OutgoingConverter
  @TruffleBoundary
  final @Nullable Object shownToTools(@Nullable Object exit) {
    return exit instanceof Value value && value != RepeatNode.AGAIN
        ? root().platform().export(value)
        : null;
  }

  @ExportMessage
  final boolean hasScope(@SuppressWarnings("unused") @Nullable Frame frame) {
    return true;
  }

  @ExportMessage
  final Object getScope(@Nullable Frame frame, @SuppressWarnings("unused") boolean onEnter) {
    return scopeIn(frame == null ? null : frame.materialize());
  }

  @TruffleBoundary
  private Object scopeIn(@Nullable MaterializedFrame frame) {
    Map<String, Value> values = new LinkedHashMap<>();
    if (frame != null) {
      root()
          .variablesIn(frame)
          .forEach(
              (name, value) -> {
                if (value != null) {
                  values.put(name, value);
                }
              });
    }
    return root().platform().scopeOf(root().getName(), values);
  }

  private EntryRootNode root() {
    return (EntryRootNode) getRootNode();
  }
}
