package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import lc.limits.Limits;
import lc.source.SourceFile;
import lc.syntax.ParsedSource;
import lc.syntax.Parser;
import lc.syntax.Syntax;
import lc.term.Term;
import lc.term.Terms;

/** Reads terms for comparison. */
final class Parsing {
  private Parsing() {}

  static Term term(String text) {
    return term(text, Syntax.LC);
  }

  static Term term(String text, Syntax syntax) {
    ParsedSource parsed = Parser.parse(SourceFile.typed("test", text), syntax, Limits.none());
    assertNull(parsed.error(), text);
    assertEquals(1, parsed.statements().size(), text);
    return parsed.statements().getFirst().terms().getFirst();
  }

  static void assertSameTerm(String expected, String actual, String message) {
    if (!Terms.alphaEqual(term(expected), term(actual), Limits.none())) {
      assertEquals(expected, actual, message);
    }
  }
}
