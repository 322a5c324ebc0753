package lc.term.source;

/** The characters of {@code file} from {@code start} up to {@code end}. */
public record Span(SourceFile file, int start, int end) {
  /** Where it starts, as {@code line:column}. */
  public String position() {
    return file.lines().line(start) + ":" + file.lines().column(start);
  }

  /** The same, after the name of its file. */
  public String place() {
    return file.name() + ":" + position();
  }

  public String text() {
    return file.text().substring(start, end);
  }
}
