package lc.term.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A message for the user: what is wrong, where, what else to know, and what to try. */
public record Diagnostic(
    String message, @Nullable Span span, List<String> notes, @Nullable Hint hint) {
  private static final int CONTEXT_CHARACTERS = 60;

  public Diagnostic(String message, @Nullable Span span, @Nullable String hint) {
    this(message, span, List.of(), hint == null ? null : new Hint(hint));
  }

  public Diagnostic withHint(@Nullable Hint other) {
    return new Diagnostic(message, span, notes, other);
  }

  public Diagnostic withNotes(List<String> others) {
    return new Diagnostic(message, span, others, hint);
  }

  public @Nullable Remedy remedy() {
    return hint == null ? null : hint.remedy();
  }

  public @Nullable String hintIn(Remedy.Wording wording) {
    return hint == null ? null : hint.in(wording);
  }

  /** The lines to show, each ended by a newline; {@code severity} is "error" or "warning". */
  public String render(String severity, Remedy.Wording wording) {
    StringBuilder out = new StringBuilder();
    if (span == null) {
      out.append("lc: ").append(severity).append(": ").append(message).append('\n');
    } else {
      LineMap lines = span.file().lines();
      out.append(span.place());
      out.append(": ").append(severity).append(": ").append(message).append('\n');
      appendExcerpt(out, span, lines);
    }
    for (String note : notes) {
      out.append(note).append('\n');
    }
    String advice = hintIn(wording);
    if (advice != null) {
      out.append("hint: ").append(advice).append('\n');
    }
    return out.toString();
  }

  private static void appendExcerpt(StringBuilder out, Span span, LineMap lines) {
    String text = span.file().text();
    int lineStart = lines.lineStart(span.start());
    int lineEnd = span.file().lineEnd(span.start(), Integer.MAX_VALUE);
    int from = Math.max(lineStart, span.start() - CONTEXT_CHARACTERS);
    int to = Math.min(lineEnd, from + 2 * CONTEXT_CHARACTERS);
    while (from > lineStart && from < span.start() && !lines.startsCharacter(from)) {
      from++;
    }
    while (to < lineEnd && to > span.start() && !lines.startsCharacter(to)) {
      to--;
    }
    String margin = from > lineStart ? "  ..." : "  ";
    out.append(margin);
    text.substring(from, to).codePoints().map(Diagnostic::printable).forEach(out::appendCodePoint);
    out.append(to < lineEnd ? "...\n" : "\n").append(" ".repeat(margin.length()));
    for (int i = from; i < span.start(); i++) {
      if (lines.startsCharacter(i)) {
        int c = text.codePointAt(i);
        out.append(c == '\t' ? "\t" : isWide(c) ? "  " : " ");
      }
    }
    out.append("^\n");
  }

  /** Control characters in a source must not reach the terminal as commands. */
  private static int printable(int c) {
    return Character.isISOControl(c) && c != '\t' ? 0xFFFD : c;
  }

  private static boolean isWide(int c) {
    return Unicode.isIdeographOrEmoji(c)
        || (c >= 0x3000 && c <= 0x33FF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xFF01 && c <= 0xFF60);
  }
}
