package lc.syntax.notation;

import java.util.Map;
import lc.term.Expansion;
import lc.term.Term;
import lc.term.limits.Limits;

/** Writes terms in one format, with no newline at the end. */
public record Printer(Format format, boolean ascii, Limits limits) {
  /** A term as text, in the usual notation. */
  public static String text(Term term, Limits limits) {
    StringBuilder text = new StringBuilder();
    new Printer(Format.TERM, false, limits).write(term, text::append);
    return text.toString();
  }

  /** Writes a term as it would stand in a proof: {@code \x -> x}, with its names left folded. */
  public static void writeForElsa(Term term, Limits limits, TextSink out) {
    Style style =
        new Style("\\") {
          @Override
          void binder(String name, TextSink sink) {
            sink.write(lambda + name + " -> ");
          }
        };
    new TermWriter(style, TermWriter.Observer.NONE, limits, out).write(term);
  }

  /** Writes a result: all numerals and definitions are written out, but for recursive ones. */
  public void write(Term term, TextSink out) {
    writeFolded(format == Format.AST ? term : Expansion.of(term, limits), Map.of(), out);
  }

  /**
   * Writes a term with its names left folded and its marks shown, where the format has a way to.
   */
  public void writeFolded(Term term, Map<Term, Mark> marks, TextSink out) {
    String lambda = ascii ? "\\" : "λ";
    TermWriter.Observer marker = marks.isEmpty() ? TermWriter.Observer.NONE : markerOf(marks, out);
    switch (format) {
      case TERM -> new TermWriter(new Style(lambda), marker, limits, out).write(term);
      case LATEX -> new TermWriter(new Latex(), TermWriter.Observer.NONE, limits, out).write(term);
      case DEBRUIJN ->
          new TermWriter(new Style.Nameless(lambda), marker, limits, out)
              .write(Expansion.of(term, limits));
      case AST -> SyntaxTree.write(term, limits, out);
      case BLC -> Blc.write(Expansion.of(term, limits), limits, out);
      case SKI ->
          new TermWriter(new Style(lambda), TermWriter.Observer.NONE, limits, out)
              .write(Ski.of(Expansion.of(term, limits), limits));
      case DIAGRAM -> BoxDrawing.write(Diagram.of(Expansion.of(term, limits), limits), ascii, out);
      case SVG -> Svg.write(Diagram.of(Expansion.of(term, limits), limits), out);
    }
  }

  private static TermWriter.Observer markerOf(Map<Term, Mark> marks, TextSink out) {
    return term -> {
      Mark mark = marks.get(term);
      if (mark == null) {
        return null;
      }
      out.write(mark.before());
      return () -> out.write(mark.after());
    };
  }
}
