package lc.playground;

import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import org.jspecify.annotations.Nullable;

/** An error or a warning, in the page's words. */
record Message(Diagnostic diagnostic, String severity) {
  /**
   * A limit's own hint guesses that the term is endless. The page's limits are too small for that.
   */
  static Message of(LcException error) {
    boolean isPagesLimit =
        error.kind().isLimit()
            && !error.kind().isEndless()
            && error.diagnostic().remedy() != Remedy.NORMAL_ORDER;
    String hint = "this is a limit of the page; the lc command compiles terms, and can do far more";
    return new Message((isPagesLimit ? error.withHint(hint) : error).diagnostic(), "error");
  }

  static @Nullable String wordsFor(Remedy remedy) {
    return switch (remedy) {
      case NORMAL_ORDER -> "choose normal order";
      case ONE_LETTER_NAMES, TEXTBOOK_SYNTAX -> "choose textbook notation";
      case TRACE -> "step through it to see how";
      default -> remedy.syntax() == null ? null : "run it with lc --syntax " + remedy.syntax();
    };
  }

  String text() {
    return diagnostic.render(severity, Message::wordsFor);
  }

  Reply reply() {
    Remedy remedy = diagnostic.remedy();
    return new Reply().with("text", text()).with("remedy", remedy == null ? null : remedy.name());
  }
}
