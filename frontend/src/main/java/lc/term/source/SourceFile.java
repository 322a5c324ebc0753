package lc.term.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A named piece of program text. */
public final class SourceFile {
  private final String name;
  private final @Nullable String path;
  private final String text;
  private final int firstLine;

  private volatile @Nullable LineMap lines;

  /** Creates a source; {@code path} is where it was read from, and is null for typed text. */
  public SourceFile(String name, @Nullable String path, String text) {
    this(name, path, text, 1);
  }

  /** Creates a part of a source that is too long to keep, from the start of a line on. */
  public SourceFile(String name, @Nullable String path, String text, int firstLine) {
    this.firstLine = firstLine;
    this.name = name;
    this.path = path;
    this.text = text;
  }

  public static SourceFile typed(String name, String text) {
    return new SourceFile(name, null, text);
  }

  /** A text that comes with lc, beside the class {@code owner}. */
  public static SourceFile ofResource(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name))) {
      return typed(name, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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

  /** It is made once, as a source may have any number of errors. */
  public LineMap lines() {
    LineMap known = lines;
    if (known == null) {
      known = new LineMap(this);
      lines = known;
    }
    return known;
  }

  int firstLine() {
    return firstLine;
  }

  public String text() {
    return text;
  }

  /**
   * Where the line starts that has this offset, or {@code reach} characters back if that is nearer.
   */
  public int lineStart(int offset, int reach) {
    int start = offset;
    while (start > 0 && offset - start < reach && !isLineEnd(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** The same for its end. */
  public int lineEnd(int offset, int reach) {
    int end = offset;
    while (end < text.length() && end - offset < reach && !isLineEnd(text.charAt(end))) {
      end++;
    }
    return end;
  }

  public boolean startsLine(int offset) {
    return lineStart(offset, 1) == offset;
  }
}
