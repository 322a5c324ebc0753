package lc.output.reading;

import java.util.Map;
import lc.syntax.notation.Format;
import lc.syntax.notation.Printer;
import lc.syntax.notation.TextSink;
import lc.term.Encodings;
import lc.term.ListLiteral;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;

/**
 * A normal form as source that reads back as the same term, with digits, lists, strings and names
 * wherever they fit.
 *
 * @param term fit only for printing
 * @param hasFolded whether that is anything but the plain term
 */
public record Reading(Term term, boolean hasFolded) {

  /** Reads the normal form of {@code source}, in which numerals may be folded already. */
  public static Reading of(
      Term normal, Term source, Glossary glossary, boolean foldsConstructors, Budget budget) {
    return new Reader(glossary, hasText(source), foldsConstructors, budget).read(normal);
  }

  /** Its text, cut short after so many characters. */
  public TextSink.Excerpt excerpt(int length, boolean ascii, Budget budget) {
    Printer printer = new Printer(Format.TERM, ascii, budget);
    return TextSink.excerpt(length, out -> printer.writeFolded(term, Map.of(), out));
  }

  /**
   * Whether the source has a string literal. A string is just a list of numbers, so that is the
   * only sign that a result is meant as text.
   */
  private static boolean hasText(Term source) {
    return Terms.occurs(
        source, Term::hasFolded, term -> term instanceof ListLiteral && Encodings.isString(term));
  }
}
