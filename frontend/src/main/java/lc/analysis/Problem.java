package lc.analysis;

import lc.term.source.Diagnostic;
import lc.term.source.Remedy;
import lc.term.source.Span;

/** Something to underline. Its diagnostic may point into another file than {@code place} does. */
public record Problem(Span place, boolean isError, Diagnostic diagnostic) {
  /** At the diagnostic's own place if that is in the file of {@code fallback}. */
  static Problem of(Diagnostic diagnostic, boolean isError, Span fallback) {
    Span own = diagnostic.span();
    return new Problem(
        own != null && own.file() == fallback.file() ? own : fallback, isError, diagnostic);
  }

  /** The message, without its excerpt. */
  public String text(Remedy.Wording wording) {
    StringBuilder text = new StringBuilder();
    Span own = diagnostic.span();
    if (own != null && own.file() != place.file()) {
      text.append(own.place()).append(": ");
    }
    text.append(diagnostic.message());
    diagnostic.notes().forEach(note -> text.append('\n').append(note));
    String hint = diagnostic.hintIn(wording);
    return text + (hint == null ? "" : "\nhint: " + hint);
  }
}
