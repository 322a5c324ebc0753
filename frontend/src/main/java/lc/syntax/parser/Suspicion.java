package lc.syntax.parser;

import java.util.List;
import lc.term.source.Diagnostic;
import lc.term.source.Hint;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Text that can be read, but that was probably meant otherwise.
 *
 * @param unlessDefined a name whose definition by the user would explain it
 */
public record Suspicion(Diagnostic warning, @Nullable String unlessDefined) {
  static Suspicion of(String message, Span span, String hint) {
    return of(message, span, new Hint(hint));
  }

  static Suspicion of(String message, Span span, Hint hint) {
    return new Suspicion(new Diagnostic(message, span, List.of(), hint), null);
  }
}
