package lc.polyglot.tools;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.Set;
import lc.polyglot.interop.NoValue;
import lc.polyglot.language.LcLanguage;

/** One statement that does nothing but be seen by tools. Its argument is how often it runs. */
public final class StatementRootNode extends RootNode {
  /** The class of the nodes by which Truffle counts statements for a limit. */
  private static final String LIMIT_NODE = "StatementIncrementNode";

  private final Tools tools;
  private final SourceSection section;
  @Child private StatementNode statement = new StatementNode();

  StatementRootNode(LcLanguage language, SourceSection section) {
    super(language);
    this.tools = language.tools();
    this.section = section;
  }

  public void run(int times) {
    getCallTarget().call((Node) null, times);
  }

  @Override
  public Object execute(VirtualFrame frame) {
    for (int left = (int) frame.getArguments()[0]; left > 0; left--) {
      statement.execute(frame);
    }
    return NoValue.INSTANCE;
  }

  /**
   * Whether a limit on statements watches it, and nothing else does. Truffle has no way to ask, so
   * this looks at what has been put into the probe, which happens when the statement first runs.
   */
  boolean isOnlyCounted() {
    run(1);
    if (!(statement instanceof InstrumentableNode.WrapperNode wrapper)) {
      return false;
    }
    List<Node> attached = NodeUtil.findAllNodeInstances(wrapper.getProbeNode(), Node.class);
    // The probe itself, one link of its chain, and that link's node.
    return attached.size() == 3 && attached.getLast().getClass().getSimpleName().equals(LIMIT_NODE);
  }

  @Override
  protected void prepareForInstrumentation(Set<Class<?>> tags) {
    tools.noteAttached(tags);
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
