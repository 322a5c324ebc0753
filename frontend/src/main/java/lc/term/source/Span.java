package lc.term.source;

/** The characters of {@code file} from {@code start} up to {@code end}. */
public record Span(SourceFile file, int start, int end) {
  public String text() {
    return file.text().substring(start, end);
  }
}
