package lc.syntax.parser;

import java.util.ArrayList;
import java.util.List;
import lc.syntax.parser.Token.TokenType;
import lc.term.Application;
import lc.term.Term;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** A construct that the parser has opened and not yet closed, with the term read in it so far. */
final class Construct {
  enum Kind {
    OUTERMOST,
    PARENTHESES,
    LIST,
    ABSTRACTION,
    LET_VALUE,
    LET_BODY
  }

  final Kind kind;
  final Token opener;

  /** The opener or, in the later bindings of a {@code let}, that keyword. */
  final Token first;

  /** The name that it binds, if it binds one. */
  final String name;

  /** A list's finished elements, or the value of a {@code let}. */
  final List<Term> parts = new ArrayList<>(0);

  /** Whether a bracket or a {@code let} is open here, so that a newline ends nothing. */
  final boolean bracketed;

  final @Nullable Construct outer;

  /** Where a {@code let} has its name, which is only bound once the value has been read. */
  @Nullable Token boundName;

  @Nullable Term term;
  int termStart;

  Construct(Kind kind, Token opener, String name, @Nullable Construct outer, Tokens tokens) {
    this.kind = kind;
    this.opener = opener;
    this.name = name;
    this.outer = outer;
    boolean isLet = kind == Kind.LET_VALUE || kind == Kind.LET_BODY;
    this.first = isLet && outer != null && !opener.is(TokenType.LET) ? outer.first : opener;
    boolean hasCloser = kind == Kind.PARENTHESES || kind == Kind.LIST || kind == Kind.LET_VALUE;
    this.bracketed = (outer != null && outer.bracketed) || (hasCloser && tokens.joinsLines(first));
  }

  /** Applies the term so far to {@code next}, which was written at {@code span}. */
  void append(Term next, Span span) {
    if (term == null) {
      term = next;
      termStart = span.start();
    } else {
      term = new Application(term, next, new Span(span.file(), termStart, span.end()));
    }
  }
}
