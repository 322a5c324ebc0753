package lc.compiler.nodes;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Map;
import lc.runtime.values.Value;
import lc.term.source.Span;

/** What nodes need from the language that they belong to. */
public interface Platform {
  TruffleLanguage<?> language();

  SourceSection sectionOf(Span span);

  /** The variables of a frame, as an interop scope for a debugger. */
  Object scopeOf(String name, Map<String, Value> variables);

  /** A value as tools and other languages see it. */
  Object export(Value value);
}
