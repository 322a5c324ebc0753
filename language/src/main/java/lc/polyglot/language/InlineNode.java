package lc.polyglot.language;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.Map;
import lc.compiler.nodes.EntryRootNode;
import lc.polyglot.interop.Condition;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** A source that a tool runs in the frame of a stopped function, as a watch or a condition. */
final class InlineNode extends ExecutableNode {
  private final Program program;

  /** The root whose frames it is run in. Only that of a function has variables. */
  private final @Nullable EntryRootNode function;

  InlineNode(LcLanguage language, Program program, RootNode stopped) {
    super(language);
    this.program = program;
    this.function = stopped instanceof EntryRootNode root ? root : null;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return run(frame.materialize());
  }

  @TruffleBoundary
  private Object run(MaterializedFrame frame) {
    Map<String, @Nullable Value> variables =
        function == null ? Map.of() : function.variablesIn(frame);
    return Condition.of(program.runAmong(variables, LcLanguage.currentContext()));
  }
}
