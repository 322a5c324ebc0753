package lc.syntax.notation;

/** Draws a diagram in box characters, or in plain ones. */
final class BoxDrawing {
  private static final int UP = 1;
  private static final int DOWN = 2;
  private static final int LEFT = 4;
  private static final int RIGHT = 8;

  /** By the directions in which lines leave a cell. */
  private static final String BOXES = " ╵╷│─┘┐┤─└┌├─┴┬┼";

  private static final String PLAIN = " |||-+++-+++-++|";
  private static final int COLUMN_WIDTH = 4;
  private static final int MAX_CELLS = 1 << 24;

  private BoxDrawing() {}

  static void write(Diagram diagram, boolean ascii, TextSink out) {
    if ((long) diagram.rows * diagram.columns * COLUMN_WIDTH > MAX_CELLS) {
      throw Diagram.tooLarge();
    }
    byte[][] cells = new byte[diagram.rows][diagram.columns * COLUMN_WIDTH];
    for (Diagram.Across bar : diagram.bars) {
      drawAcross(cells[bar.row()], x(bar.from()) - 1, x(bar.to()) + 1);
    }
    for (Diagram.Across link : diagram.links) {
      drawAcross(cells[link.row()], x(link.from()), x(link.to()));
    }
    for (Diagram.Down line : diagram.variables) {
      for (int row = line.from(); row <= line.to(); row++) {
        boolean goesUp = row > line.from() || !line.isBound();
        cells[row][x(line.column())] |= (byte) ((goesUp ? UP : 0) | (row < line.to() ? DOWN : 0));
      }
    }
    for (int row = 0; row < cells.length; row++) {
      StringBuilder text = new StringBuilder(row == 0 ? "" : "\n");
      for (byte directions : cells[row]) {
        text.append((ascii ? PLAIN : BOXES).charAt(directions));
      }
      out.write(text.toString().stripTrailing());
    }
    if (diagram.legend() != null) {
      out.write("\n" + diagram.legend());
    }
  }

  private static int x(int column) {
    return column * COLUMN_WIDTH + 1;
  }

  private static void drawAcross(byte[] row, int from, int to) {
    for (int x = from; x <= to; x++) {
      row[x] |= (byte) ((x > from ? LEFT : 0) | (x < to ? RIGHT : 0));
    }
  }
}
