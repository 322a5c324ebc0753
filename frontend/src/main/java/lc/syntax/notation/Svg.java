package lc.syntax.notation;

/** Draws a diagram as an SVG image. */
final class Svg {
  private static final int COLUMN = 32;
  private static final int ROW = 16;
  private static final int MARGIN = 16;
  private static final int OVERHANG = 10;
  private static final int LETTER_WIDTH = 8;

  private Svg() {}

  static void write(Diagram diagram, TextSink out) {
    String legend = diagram.legend();
    int legendWidth = legend == null ? 0 : 2 * MARGIN + LETTER_WIDTH * legend.length();
    int width = Math.max(x(diagram.columns - 1) + x(0), legendWidth);
    int height = y(diagram.rows - 1) + MARGIN + (legend == null ? 0 : 2 * ROW);
    out.write("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"");
    out.write(height + "\" viewBox=\"0 0 " + width + " " + height + "\">\n");
    out.write("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    beginPath("#222", out);
    for (Diagram.Down line : diagram.variables) {
      int top = y(line.from()) - (line.isBound() ? 0 : ROW / 2);
      out.write("M" + x(line.column()) + " " + top + "V" + y(line.to()));
    }
    for (Diagram.Across link : diagram.links) {
      out.write("M" + x(link.from()) + " " + y(link.row()) + "H" + x(link.to()));
    }
    out.write("\"/>\n");
    beginPath("#1565c0", out);
    for (Diagram.Across bar : diagram.bars) {
      out.write("M" + (x(bar.from()) - OVERHANG) + " " + y(bar.row()));
      out.write("H" + (x(bar.to()) + OVERHANG));
    }
    out.write("\"/>\n");
    if (legend != null) {
      out.write("<text x=\"" + MARGIN + "\" y=\"" + (height - MARGIN) + "\"");
      out.write(" font-family=\"monospace\" font-size=\"13\">" + escape(legend) + "</text>\n");
    }
    out.write("</svg>");
  }

  private static void beginPath(String colour, TextSink out) {
    out.write("<path fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"4\"");
    out.write(" stroke-linecap=\"square\" d=\"");
  }

  private static int x(int column) {
    return MARGIN + OVERHANG + column * COLUMN;
  }

  private static int y(int row) {
    return MARGIN + row * ROW;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
