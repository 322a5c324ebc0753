package lc.syntax.linker;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lc.syntax.parser.Statement;
import lc.term.Definition;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * A source whose names have their meanings.
 *
 * @param actions the terms and comparisons to run, in order; all of them come before the error
 * @param assumed what each name from outside was taken to mean; empty for nothing
 * @param error what stopped the source from being read to its end
 */
public record LinkedSource(
    List<Statement> actions,
    List<Definition> definitions,
    Map<String, Definition> imported,
    Map<String, Optional<Definition>> assumed,
    List<Diagnostic> warnings,
    @Nullable LcException error) {

  public LinkedSource orThrow() {
    if (error != null) {
      throw error;
    }
    return this;
  }

  /** Whether linking the same text in {@code names} would give the same terms. */
  public boolean holdsIn(Namespace names) {
    for (Map.Entry<String, Optional<Definition>> name : assumed.entrySet()) {
      if (names.find(name.getKey()) != name.getValue().orElse(null)) {
        return false;
      }
    }
    return true;
  }
}
