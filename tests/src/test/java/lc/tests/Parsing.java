package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Parser;
import lc.syntax.parser.Syntax;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Limits;
import lc.term.source.SourceFile;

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
