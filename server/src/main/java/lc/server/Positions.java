package lc.server;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * Turns offsets into the protocol's positions and back. Unlike lc's own messages, it counts UTF-16
 * units, and ends lines only at CR and LF.
 */
final class Positions {
  private final Map<SourceFile, int[]> lineStarts = new HashMap<>();

  Range rangeOf(Span span) {
    return new Range(positionOf(span.file(), span.start()), positionOf(span.file(), span.end()));
  }

  private Position positionOf(SourceFile file, int offset) {
    int[] starts = lineStartsOf(file);
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - starts[line]);
  }

  /** A position past the end of its line, or of the text, means that end. */
  int offsetOf(SourceFile file, Position position) {
    String text = file.text();
    int[] starts = lineStartsOf(file);
    if (position.getLine() >= starts.length) {
      return text.length();
    }
    int start = starts[Math.max(0, position.getLine())];
    int offset = start;
    while (offset - start < position.getCharacter()
        && offset < text.length()
        && !isLineEnd(text.charAt(offset))) {
      offset++;
    }
    return offset;
  }

  private int[] lineStartsOf(SourceFile file) {
    String text = file.text();
    return lineStarts.computeIfAbsent(
        file,
        _ ->
            IntStream.rangeClosed(0, text.length())
                .filter(
                    i ->
                        i == 0
                            || (isLineEnd(text.charAt(i - 1)) && !text.startsWith("\r\n", i - 1)))
                .toArray());
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
