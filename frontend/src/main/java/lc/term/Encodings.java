package lc.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** The standard encodings of data, which literals and the prelude share. */
public final class Encodings {
  public static final Abstraction TRUE = new Abstraction("x", new Abstraction("y", Variable.of(1)));

  /** Also the empty list. */
  public static final Abstraction FALSE =
      new Abstraction("x", new Abstraction("y", Variable.of(0)));

  private Encodings() {}

  /** {@code λp. p head tail}, where both parts already stand under that λ. */
  public static Abstraction cons(Term head, Term tail, @Nullable Span span) {
    Term selected = new Application(new Application(Variable.of(0), head, span), tail, span);
    return new Abstraction("p", selected, span);
  }

  /** The list of elements, each of which already stands under its own and earlier cells' λs. */
  public static Term list(List<? extends Term> elements, @Nullable Span span) {
    Term list = ListLiteral.of(elements, span);
    if (list != null) {
      return list;
    }
    list = nil(span);
    for (Term element : elements.reversed()) {
      list = cons(element, list, span);
    }
    return list;
  }

  static Abstraction nil(@Nullable Span span) {
    return new Abstraction(FALSE.name(), FALSE.body(), span);
  }

  /** Whether a term was written as a list in square brackets, or as a string. */
  public static boolean isLiteral(Term term) {
    return opensWith("[", term) || isString(term);
  }

  /**
   * Whether a term was written as a string. Only its source tells a string from a list of numbers.
   */
  public static boolean isString(Term term) {
    return opensWith("\"", term);
  }

  private static boolean opensWith(String mark, Term term) {
    Span span = term instanceof Abstraction ? term.span() : null;
    return span != null && span.file().text().startsWith(mark, span.start());
  }

  /** A text as a string literal. */
  public static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      int simple = "\n\r\t\\\"".indexOf(c);
      if (simple >= 0) {
        literal.append('\\').append("nrt\\\"".charAt(simple));
      } else if (Character.isISOControl(c) || SourceFile.isLineEnd(c)) {
        literal.append("\\u{").append(Integer.toHexString(c)).append('}');
      } else {
        literal.appendCodePoint(c);
      }
    }
    return literal.append('"').toString();
  }

  /** The list of a text's code points as numerals. */
  public static Term string(String text, @Nullable Span span) {
    Map<Integer, Term> numerals = new HashMap<>();
    List<Term> elements = new ArrayList<>(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      elements.add(numerals.computeIfAbsent(text.codePointAt(i), c -> Numeral.of(c)));
    }
    return list(elements, span);
  }
}
