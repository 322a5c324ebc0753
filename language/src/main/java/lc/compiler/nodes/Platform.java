package lc.compiler.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Map;
import lc.runtime.firsttier.Origin;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Value;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** What nodes need from the language that they belong to. */
public interface Platform {
  /** Null if the nodes run in no context, as they can if neither Graal nor a tool needs one. */
  @Nullable TruffleLanguage<?> language();

  /**
   * What calls a native function from the given body; {@code caller} is null if that is unknown.
   */
  EntryPoint nativeCall(@Nullable Origin caller);

  SourceSection sectionOf(Span span);

  /** The variables of a frame, as an interop scope for a debugger. */
  Object scopeOf(String name, Map<String, Value> variables);

  /** A value as tools and other languages see it. */
  Object export(Value value);
}
