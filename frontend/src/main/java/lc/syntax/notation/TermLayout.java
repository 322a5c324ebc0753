package lc.syntax.notation;

import java.util.ArrayList;
import java.util.List;
import lc.term.Abstraction;
import lc.term.Numeral;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;

/**
 * A term's text, with where each subterm lies in it, for a page on which one can point at them.
 *
 * @param subterms in the order in which they begin
 */
public record TermLayout(String text, List<Subterm> subterms) {
  /** A numeral stands between corners, ⌜2⌝, as it would else look like an index. */
  private static final Style WITH_INDICES =
      new Style("λ", ". ", " ", name -> Numeral.isNumeral(name) ? "⌜" + name + "⌝" : name, 0);

  private static final Style LATEX_WITH_INDICES =
      new Style(
          "\\lambda",
          ".\\, ",
          "\\ ",
          name -> Numeral.isNumeral(name) ? "\\lceil " + name + "\\rceil" : Latex.spell(name),
          0);

  /**
   * One subterm, without any parentheses around it.
   *
   * @param size how many subterms it has, with itself
   * @param binder for a bound variable, the position of its λ among the subterms; else -1
   */
  public record Subterm(Term term, int start, int end, int size, int binder) {}

  /** Writes the text that a layout would have, or the same in LaTeX. */
  public static void write(
      Term term, boolean nameless, boolean isLatex, Budget budget, TextSink out) {
    new TermWriter(styleOf(nameless, isLatex), TermWriter.Observer.NONE, budget, out).write(term);
  }

  private static Style styleOf(boolean nameless, boolean isLatex) {
    if (isLatex) {
      return nameless ? LATEX_WITH_INDICES : Latex.STYLE;
    }
    return nameless ? WITH_INDICES : Style.plain("λ", ". ", Style.NAMED);
  }

  /** The text of the subterm at a position. */
  public String textOf(int position) {
    return text.substring(subterms.get(position).start(), subterms.get(position).end());
  }

  /** The position of the argument of the application at a position. */
  public int argumentOf(int position) {
    return position + 1 + subterms.get(position + 1).size();
  }

  /** Lays out a closed term with its names left folded; if {@code nameless}, as de Bruijn would. */
  public static TermLayout of(Term root, boolean nameless, Budget budget) {
    StringBuilder text = new StringBuilder();
    List<Subterm> subterms = new ArrayList<>();
    List<Integer> binders = new ArrayList<>();
    TermWriter.Observer observer =
        term -> {
          int position = subterms.size();
          int start = text.length();
          int binder =
              term instanceof Variable v ? binders.get(binders.size() - 1 - v.index()) : -1;
          subterms.add(new Subterm(term, start, start, 1, binder));
          if (term instanceof Abstraction) {
            binders.add(position);
          }
          return () -> {
            if (term instanceof Abstraction) {
              binders.removeLast();
            }
            subterms.set(
                position,
                new Subterm(term, start, text.length(), subterms.size() - position, binder));
          };
        };
    new TermWriter(styleOf(nameless, false), observer, budget, text::append).write(root);
    return new TermLayout(text.toString(), subterms);
  }
}
