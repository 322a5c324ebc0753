package lc.polyglot.tools;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One statement that does nothing but be seen by tools. */
final class StatementRootNode extends RootNode {

  private final Tools tools;
  private final SourceSection section;
  @Child private StatementNode statement = new StatementNode();

  StatementRootNode(@Nullable TruffleLanguage<?> language, Tools tools, SourceSection section) {
    super(language);
    this.tools = tools;
    this.section = section;
  }

  void run() {
    getCallTarget().call();
  }

  @Override
  public Object execute(VirtualFrame frame) {
    statement.execute(frame);
    return "";
  }

  @Override
  protected void prepareForInstrumentation(Set<Class<?>> tags) {
    tools.noteAttached();
  }

  @Override
  public SourceSection getSourceSection() {
    return section;
  }

  @Override
  public String getName() {
    return "(step)";
  }

  @Override
  public boolean isInternal() {
    return section.getSource().isInternal();
  }

  @GenerateWrapper
  static class StatementNode extends Node implements InstrumentableNode {
    void execute(@SuppressWarnings("unused") VirtualFrame frame) {}

    @Override
    public boolean isInstrumentable() {
      return true;
    }

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
      return new StatementNodeWrapper(this, probe);
    }

    @Override
    public boolean hasTag(Class<? extends Tag> tag) {
      return tag == StandardTags.StatementTag.class;
    }

    @Override
    public SourceSection getSourceSection() {
      return getRootNode().getSourceSection();
    }
  }
}
