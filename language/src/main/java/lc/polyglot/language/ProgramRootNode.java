package lc.polyglot.language;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lc.polyglot.context.LcContext;
import lc.polyglot.interop.Binding;
import lc.polyglot.tools.Tools;
import lc.runtime.values.Value;
import lc.syntax.parser.Characters;
import org.jspecify.annotations.Nullable;

/** The root of a source. Another language, or a tool, may have named arguments for it. */
final class ProgramRootNode extends RootNode {
  private final Tools tools;
  private final Source source;
  private final Program program;
  private final List<String> argumentNames;

  ProgramRootNode(
      LcLanguage language,
      Tools tools,
      Source source,
      Program program,
      List<String> argumentNames) {
    super(language);
    this.tools = tools;
    this.source = source;
    this.program = program;
    this.argumentNames = argumentNames;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return run(frame.getArguments());
  }

  @TruffleBoundary
  private Object run(Object[] arguments) {
    LcContext context = LcLanguage.currentContext();
    if (argumentNames.isEmpty()) {
      return program.run(context);
    }
    Map<String, @Nullable Value> variables = new HashMap<>();
    for (int i = 0; i < argumentNames.size(); i++) {
      variables.put(
          Characters.normalized(argumentNames.get(i)),
          i < arguments.length ? Binding.valueOf(context, arguments[i]) : null);
    }
    return program.runAmong(variables, context);
  }

  /**
   * Truffle calls this when a tool wants to watch the source. That happens before any of its terms
   * is compiled, so they can still be compiled for the tool.
   */
  @Override
  protected void prepareForInstrumentation(Set<Class<?>> tags) {
    tools.noteAttached();
  }

  @Override
  public SourceSection getSourceSection() {
    return source.createSection(0, source.getLength());
  }

  @Override
  public String getName() {
    return source.getName();
  }
}
