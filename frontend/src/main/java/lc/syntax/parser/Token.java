package lc.syntax.parser;

/**
 * A word or mark of the source.
 *
 * @param text a name in NFC, or a string's contents
 * @param startsLine whether it is the first token on its line
 * @param indent how far its line is indented
 */
record Token(TokenType type, String text, int start, int end, boolean startsLine, int indent) {
  enum TokenType {
    NAME,
    STRING,
    LAMBDA,
    /** A dot or an arrow. */
    DOT,
    OPEN_PAREN,
    CLOSE_PAREN,
    OPEN_BRACKET,
    CLOSE_BRACKET,
    COMMA,
    SEMICOLON,
    /** {@code =} or {@code :=}. */
    DEFINE,
    EQUALS,
    LET,
    IN,
    /** Text that is no token; an error once the parser needs it. */
    INVALID,
    END
  }

  boolean is(TokenType expected) {
    return type == expected;
  }

  boolean isWord(String word) {
    return type == TokenType.NAME && text.equals(word);
  }
}
