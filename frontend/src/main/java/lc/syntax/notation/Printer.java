package lc.syntax.notation;

import java.util.Map;
import lc.term.Expansion;
import lc.term.Term;
import lc.term.limits.Budget;

/** Writes terms in one format, with no newline at the end. */
public record Printer(Format format, boolean ascii, Budget budget) {
  /** A term as text, in the usual notation. */
  public static String text(Term term, Budget budget) {
    StringBuilder text = new StringBuilder();
    new Printer(Format.TERM, false, budget).write(term, text::append);
    return text.toString();
  }

  /** Writes a term as it would stand in a proof: {@code \x -> x}, with its names left folded. */
  public static void writeForElsa(Term term, Budget budget, TextSink out) {
    Style style =
        new Style("\\") {
          @Override
          void binder(String name, TextSink sink) {
            sink.write(lambda + name + " -> ");
          }
        };
    new TermWriter(style, TermWriter.Observer.NONE, budget, out).write(term);
  }

  /** Writes a result: all numerals and definitions are written out, but for recursive ones. */
  public void write(Term term, TextSink out) {
    writeFolded(format == Format.AST ? term : Expansion.of(term, budget), Map.of(), out);
  }

  /**
   * Writes a term with its names left folded and its marks shown, where the format has a way to.
   */
  public void writeFolded(Term term, Map<Term, Mark> marks, TextSink out) {
    String lambda = ascii ? "\\" : "λ";
    TermWriter.Observer marker = marks.isEmpty() ? TermWriter.Observer.NONE : markerOf(marks, out);
    switch (format) {
      case TERM -> new TermWriter(new Style(lambda), marker, budget, out).write(term);
      case LATEX -> new TermWriter(new Latex(), TermWriter.Observer.NONE, budget, out).write(term);
      case DEBRUIJN, DEBRUIJN1 ->
          new TermWriter(
                  new Style.Nameless(lambda, format == Format.DEBRUIJN ? 0 : 1),
                  marker,
                  budget,
                  out)
              .write(Expansion.of(term, budget));
      case AST -> SyntaxTree.write(term, budget, out);
      case BLC -> Blc.write(Expansion.of(term, budget), budget, out);
      case SKI ->
          new TermWriter(new Style(lambda), TermWriter.Observer.NONE, budget, out)
              .write(Ski.of(Expansion.of(term, budget), budget));
      case DIAGRAM -> BoxDrawing.write(Diagram.of(Expansion.of(term, budget), budget), ascii, out);
      case SVG -> Svg.write(Diagram.of(Expansion.of(term, budget), budget), out);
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
