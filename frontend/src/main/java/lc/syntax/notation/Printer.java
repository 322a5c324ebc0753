package lc.syntax.notation;

import java.util.Map;
import lc.term.Expansion;
import lc.term.Term;
import lc.term.limits.Budget;

/** Writes terms in one format, with no newline at the end. */
public record Printer(Format format, boolean ascii, Budget budget) {
  /** What to write around a subterm that is singled out. */
  public record Mark(String before, String after) {}

  /** A term as text, in the usual notation. */
  public static String text(Term term, Budget budget) {
    StringBuilder text = new StringBuilder();
    new Printer(Format.TERM, false, budget).write(term, text::append);
    return text.toString();
  }

  /** Writes a term as it would stand in a proof: {@code \x -> x}, with its names left folded. */
  public static void writeForElsa(Term term, Budget budget, TextSink out) {
    new TermWriter(Style.plain("\\", " -> ", Style.NAMED), TermWriter.Observer.NONE, budget, out)
        .write(term);
  }

  /** Writes a result: all numerals and definitions are written out, but for recursive ones. */
  public void write(Term term, TextSink out) {
    writeFolded(format == Format.AST ? term : Expansion.of(term, budget), Map.of(), out);
  }

  /** What the format shows of a term: its names stay folded if there is a way to write them. */
  public Term shown(Term term) {
    return format.isNameless() ? Expansion.of(term, budget) : term;
  }

  /**
   * Writes what is {@link #shown} of a term. The usual notation and de Bruijn's also mark its
   * subterms at some positions.
   */
  public void writeFolded(Term folded, Map<Integer, Mark> marks, TextSink out) {
    Term term = shown(folded);
    switch (format) {
      case TERM -> writeLine(term, plain(Style.NAMED), marks, out);
      case DEBRUIJN -> writeLine(term, plain(0), marks, out);
      case DEBRUIJN1 -> writeLine(term, plain(1), marks, out);
      case LATEX -> writeLine(term, Latex.STYLE, Map.of(), out);
      case SKI -> writeLine(Ski.of(term, budget), plain(Style.NAMED), Map.of(), out);
      case AST -> SyntaxTree.write(term, budget, out);
      case BLC -> Blc.write(term, budget, out);
      case DIAGRAM -> BoxDrawing.write(Diagram.of(term, budget), ascii, out);
      case SVG -> Svg.write(Diagram.of(term, budget), out);
    }
  }

  private Style plain(int firstIndex) {
    return Style.plain(ascii ? "\\" : "λ", ". ", firstIndex);
  }

  private void writeLine(Term term, Style style, Map<Integer, Mark> marks, TextSink out) {
    int[] position = {0};
    TermWriter.Observer marker =
        _ -> {
          Mark mark = marks.get(position[0]++);
          out.write(mark == null ? "" : mark.before());
          return mark == null ? null : () -> out.write(mark.after());
        };
    new TermWriter(style, marks.isEmpty() ? TermWriter.Observer.NONE : marker, budget, out)
        .write(term);
  }
}
