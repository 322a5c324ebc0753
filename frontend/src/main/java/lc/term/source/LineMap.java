package lc.term.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns, counting characters as a reader sees them. */
public final class LineMap {

  private final int firstLine;
  private final int[] lineStarts;

  /** The offsets that continue a visible character, such as accents and low surrogates. */
  private final int[] continuations;

  LineMap(SourceFile file) {
    String text = file.text();
    firstLine = file.firstLine();
    IntStream.Builder starts = IntStream.builder().add(0);
    boolean plain = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      plain &= c < 0x300 || c == 'λ';
      if (SourceFile.isLineEnd(c) && !text.startsWith("\r\n", i)) {
        starts.add(i + 1);
      }
    }
    lineStarts = starts.build().toArray();
    continuations = plain ? new int[0] : continuationsOf(text);
  }

  private static int[] continuationsOf(String text) {
    IntStream.Builder found = IntStream.builder();
    int[] first = {0};
    Unicode.forEachClusterEnd(
        text,
        end -> {
          boolean invisible = Character.getType(text.charAt(first[0])) == Character.FORMAT;
          for (int i = invisible ? first[0] : first[0] + 1; i < end; i++) {
            found.add(i);
          }
          first[0] = end;
        });
    return found.build().toArray();
  }

  /** The line of an offset, from 1. */
  public int line(int offset) {
    return firstLine - 1 + countBelow(lineStarts, offset + 1);
  }

  /** The column of an offset, from 1. */
  public int column(int offset) {
    int start = lineStart(offset);
    int hidden = countBelow(continuations, offset) - countBelow(continuations, start);
    return offset - start - hidden + 1;
  }

  int lineStart(int offset) {
    return lineStarts[line(offset) - firstLine];
  }

  boolean startsCharacter(int offset) {
    return Arrays.binarySearch(continuations, offset) < 0;
  }

  private static int countBelow(int[] sorted, int bound) {
    int found = Arrays.binarySearch(sorted, bound);
    return found >= 0 ? found : -found - 1;
  }
}
