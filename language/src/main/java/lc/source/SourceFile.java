package lc.source;

import org.jspecify.annotations.Nullable;

/** A named piece of program text. */
public final class SourceFile {
  private final String name;
  private final @Nullable String path;
  private final String text;

  /** Creates a source; {@code path} is where it was read from, and is null for typed text. */
  public SourceFile(String name, @Nullable String path, String text) {
    this.name = name;
    this.path = path;
    this.text = text;
  }

  public static SourceFile typed(String name, String text) {
    return new SourceFile(name, null, text);
  }

  public static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  public String name() {
    return name;
  }

  public @Nullable String path() {
    return path;
  }

  public String text() {
    return text;
  }
}
