package lc.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Positions are counted as the protocol counts them. */
class PositionsTest {
  private static final SourceFile FILE = SourceFile.typed("test", "a\r\n𝜆x. x\u2028y\rz");

  @ParameterizedTest
  @CsvSource({"0, 0, 0", "1, 0, 3", "1, 2, 5", "1, 7, 10", "2, 0, 12", "2, 1, 13"})
  void offsetsAndPositionsMatch(int line, int character, int offset) {
    Position position = new Position(line, character);
    assertEquals(offset, new Positions().offsetOf(FILE, position));
    assertEquals(position, new Positions().rangeOf(new Span(FILE, offset, offset)).getStart());
  }

  @ParameterizedTest
  @CsvSource({"0, 99, 1", "99, 0, 13"})
  void aPositionPastAnEndMeansThatEnd(int line, int character, int offset) {
    assertEquals(offset, new Positions().offsetOf(FILE, new Position(line, character)));
  }
}
