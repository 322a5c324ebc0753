package lc.syntax.parser;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lc.syntax.parser.Token.TokenType;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** The parser's place in the source, with the rule for where a statement ends. */
final class Tokens {
  private static final List<TokenType> OPENERS =
      List.of(TokenType.OPEN_PAREN, TokenType.OPEN_BRACKET, TokenType.LET);
  private static final List<TokenType> CLOSERS =
      List.of(TokenType.CLOSE_PAREN, TokenType.CLOSE_BRACKET, TokenType.IN);

  private final SourceFile file;
  private final Lexer lexer;
  private final Budget budget;
  private final boolean hasStatements;
  private Token next;
  private int previousEnd;
  private int statementIndent;
  private int statementStart;
  private int apartUntil = -1;

  /** The offsets of the openers that have no closer. They are only looked for after an error. */
  private @Nullable Set<Integer> neverClosed;

  Tokens(SourceFile file, Syntax syntax, Budget budget) {
    this.file = file;
    this.lexer = new Lexer(file, syntax);
    this.budget = budget;
    this.hasStatements = !syntax.isStandalone();
    this.next = lexer.after(null);
  }

  Token peek() {
    return next;
  }

  Token after(Token token) {
    budget.poll();
    return lexer.after(token);
  }

  Token take() {
    budget.poll();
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
    previousEnd = Math.min(previousEnd, first.start());
    statementIndent = first.indent();
    statementStart = first.start();
  }

  /** Whether the layout puts this token in a new statement, if the current one can end. */
  boolean startsStatement(Token token) {
    return hasStatements && token.startsLine() && token.indent() <= statementIndent;
  }

  /** Whether a bracket or a {@code let} has its closer somewhere in the source. */
  boolean isClosed(Token opener) {
    if (neverClosed == null) {
      List<ArrayDeque<Integer>> open =
          List.of(new ArrayDeque<>(), new ArrayDeque<>(), new ArrayDeque<>());
      for (Token token = lexer.after(null); !token.is(TokenType.END); token = after(token)) {
        if (OPENERS.contains(token.type())) {
          open.get(OPENERS.indexOf(token.type())).push(token.start());
        } else if (CLOSERS.contains(token.type())) {
          open.get(CLOSERS.indexOf(token.type())).poll();
        }
      }
      neverClosed = new HashSet<>();
      open.forEach(neverClosed::addAll);
    }
    return !neverClosed.contains(opener.start());
  }

  /**
   * From now on a statement does not reach past its own lines by an opener that is never closed, or
   * that stands before this offset.
   */
  void keepLinesApartUntil(int offset) {
    apartUntil = Math.max(apartUntil, offset);
  }

  /** Whether a newline ends nothing between this opener and its closer. */
  boolean joinsLines(Token opener) {
    return apartUntil < 0 || (opener.start() >= apartUntil && isClosed(opener));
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
    if (next.is(TokenType.NAME) && startsStatement(next) && previousEnd > statementStart) {
      return error("expected " + expected + ", but the line ends", spanFrom(previousEnd), hint);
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
