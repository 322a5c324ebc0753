package lc.output.report;

import java.util.Locale;
import lc.syntax.notation.TextSink;
import lc.term.source.Span;

/**
 * How one submission has done on one assertion.
 *
 * @param reason empty for a pass
 */
public record Grade(String file, Span assertion, Verdict verdict, String reason) {
  /** The outcomes. */
  public enum Verdict {
    PASS,
    FAIL,
    /** The assertion names a definition that the submission lacks. */
    MISSING,
    /** It needs a definition that cannot be read. */
    UNREADABLE,
    LIMIT,
    /** It needs a name that is barred, or the submission imports what it may not. */
    FORBIDDEN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public int line() {
    return assertion.file().lines().line(assertion.start());
  }

  public void writeJson(TextSink out) {
    new JsonLine(out)
        .string("file", file)
        .literal("line", line())
        .string("verdict", verdict.toString())
        .string("reason", reason)
        .end();
  }

  /** Writes one line of a table whose first column has this width. */
  public void writeRow(int width, TextSink out) {
    writeRow(width, file, "" + line(), verdict.toString(), reason, out);
  }

  public static void writeHeading(int width, TextSink out) {
    writeRow(width, "file", "line", "verdict", "reason", out);
  }

  private static void writeRow(
      int width, String file, String line, String verdict, String reason, TextSink out) {
    String row =
        String.format(
            Locale.ROOT,
            "%-" + Math.max(width, 4) + "s  %4s  %-10s  %s",
            file,
            line,
            verdict,
            reason);
    // A submission's text must not make a row of its own, nor command the terminal.
    out.write(row.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ").stripTrailing() + "\n");
  }
}
