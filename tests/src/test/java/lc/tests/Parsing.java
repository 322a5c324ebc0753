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
