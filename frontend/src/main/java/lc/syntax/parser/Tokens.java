package lc.syntax.parser;

import lc.syntax.parser.Token.TokenType;
import lc.term.limits.Limits;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** The parser's place in the source, with the rule for where a statement ends. */
final class Tokens {
  private final SourceFile file;
  private final Lexer lexer;
  private final Limits limits;
  private final boolean hasStatements;
  private Token next;
  private int previousEnd;
  private int statementIndent;

  Tokens(SourceFile file, Syntax syntax, Limits limits) {
    this.file = file;
    this.lexer = new Lexer(file, syntax);
    this.limits = limits;
    this.hasStatements = !syntax.isStandalone();
    this.next = lexer.after(null);
  }

  Token peek() {
    return next;
  }

  Token after(Token token) {
    limits.poll();
    return lexer.after(token);
  }

  Token take() {
    limits.poll();
    Token taken = next;
    previousEnd = taken.end();
    next = lexer.after(taken);
    return taken;
  }

  boolean take(TokenType type) {
    boolean found = next.is(type);
    if (found) {
      take();
    }
    return found;
  }

  void startStatementAt(Token first) {
    next = first;
    statementIndent = first.indent();
  }

  /** Whether the layout puts this token in a new statement, if the current one can end. */
  boolean startsStatement(Token token) {
    return hasStatements && token.startsLine() && token.indent() <= statementIndent;
  }

  /**
   * Whether a token of the type {@code closer} is still to come, for an opener that has been taken.
   */
  boolean isClosedLater(TokenType opener, TokenType closer) {
    int open = 1;
    for (Token token = next; open > 0 && !token.is(TokenType.END); token = after(token)) {
      open += token.is(opener) ? 1 : token.is(closer) ? -1 : 0;
    }
    return open == 0;
  }

  int previousEnd() {
    return previousEnd;
  }

  Span spanOf(Token token) {
    return new Span(file, token.start(), token.end());
  }

  /** From {@code start} to the end of the last token taken. */
  Span spanFrom(int start) {
    return new Span(file, start, previousEnd);
  }

  /** An error at the next token, which is not what was {@code expected}. */
  LcException expected(String expected, @Nullable String hint) {
    if (next.is(TokenType.END)) {
      return error("expected " + expected + ", but the input ends", spanFrom(previousEnd), hint);
    }
    Span found = spanOf(next);
    String shown = next.is(TokenType.STRING) ? "a string" : "'" + found.text() + "'";
    return error("expected " + expected + ", but found " + shown, found, hint);
  }

  /** An error that the next token brings to light, unless that token is an error itself. */
  LcException error(String message, Span span, @Nullable String hint) {
    if (next.is(TokenType.INVALID)) {
      return lexer.errorFor(next);
    }
    LcException.Kind kind =
        next.is(TokenType.END) ? LcException.Kind.INCOMPLETE : LcException.Kind.SYNTAX;
    return new LcException(kind, message, span, hint);
  }
}
