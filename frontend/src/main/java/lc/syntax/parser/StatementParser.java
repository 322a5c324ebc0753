package lc.syntax.parser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lc.syntax.parser.Token.TokenType;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** Parses a program, statement by statement: up to its first error, or all of it for an index. */
final class StatementParser {
  private final SourceFile file;
  private final Tokens tokens;
  private final Syntax syntax;
  private final Budget budget;

  private final @Nullable NameIndex nameIndex;
  private boolean keepsGoing;
  private Predicate<String> isDefined = _ -> false;

  StatementParser(SourceFile file, Syntax syntax, Budget budget, @Nullable NameIndex nameIndex) {
    this.nameIndex = nameIndex;
    this.tokens = new Tokens(file, syntax, budget);
    this.syntax = syntax;
    this.budget = budget;
    this.file = file;
  }

  /** Has a textbook's source keep these names whole, and those that it defines itself. */
  StatementParser knowing(Predicate<String> outside) {
    isDefined =
        syntax == Syntax.TEXTBOOK ? outside.or(namesDefinedFrom(tokens.peek())::contains) : outside;
    return this;
  }

  /** Like {@link #parse}, but each syntax error becomes a statement, which fails in its turn. */
  ParsedSource parsePastErrors() {
    keepsGoing = true;
    tokens.keepLinesApartUntil(0);
    return parse();
  }

  ParsedSource parse() {
    List<Statement> statements = new ArrayList<>();
    while (!tokens.peek().is(TokenType.END)) {
      Token first = tokens.peek();
      if (tokens.take(TokenType.SEMICOLON)) {
        continue;
      }
      try {
        tokens.startStatementAt(first);
        Statement statement = statement(first);
        expectEnd();

        statements.add(statement);
      } catch (LcException e) {

        boolean isSyntax = e.kind().exitStatus() == LcException.Kind.SYNTAX.exitStatus();
        Span place = e.diagnostic().span();
        LcException error = isSyntax && syntax == Syntax.LC ? Rules.explained(e) : e;
        if ((nameIndex == null && !keepsGoing) || !isSyntax || place == null) {
          return ParsedSource.of(
              file, syntax, statements, error, isSyntax ? namesDefinedFrom(first) : Set.of());
        }
        int reached = tokens.peek().start();
        tokens.startStatementAt(first);
        boolean defines = startsDefinition(first);
        // In a batch, the lines that a broken term has run into may be rows of their own.
        boolean isRow = keepsGoing && !defines;
        Token next = nextStatement(first, place.start(), isRow);
        if (isRow) {
          tokens.keepLinesApartUntil(reached);
        }
        if (defines) {
          statements.add(NameIndex.unread(first.text(), tokens.spanOf(first)));
        }
        if (keepsGoing) {
          statements.add(
              new Statement.Unreadable(
                  error, !defines && !first.isWord("assert") && !first.isWord("import"), place));
        }
        tokens.startStatementAt(next);
        if (nameIndex != null && !nameIndex.recover(error, next.start())) {
          break;
        }
      }
    }
    return ParsedSource.of(file, syntax, statements, null, Set.of());
  }

  ParsedSource parseOne(int start) {
    Token first = tokens.after(new Token(TokenType.END, "", start, start, false, 0));
    tokens.startStatementAt(first);
    return ParsedSource.of(null, syntax, List.of(statement(first)), null, Set.of());
  }

  /** Where to go on after an error: at the next place that looks like the start of a statement. */
  private Token nextStatement(Token broken, int errorStart, boolean endsWithLine) {
    int open = 0;
    for (Token token = broken; ; ) {
      open +=
          switch (token.type()) {
            case OPEN_PAREN, OPEN_BRACKET, LET -> 1;
            case CLOSE_PAREN, CLOSE_BRACKET, IN -> -1;
            default -> 0;
          };
      boolean endsOne = token.is(TokenType.SEMICOLON) && open <= 0;
      token = tokens.after(token);
      if (token.is(TokenType.END) || (endsOne && token.start() > errorStart)) {
        return token;
      } else if (tokens.startsStatement(token)) {
        // An unfinished statement runs into the next definition, and fails at its sign.
        Token sign = definingSign(token);
        int earliest = endsWithLine ? broken.start() : errorStart;
        if (sign != null
            ? sign.start() >= earliest
            : token.start() > earliest && startsTerm(token)) {
          return token;
        }
      }
    }
  }

  private static boolean startsTerm(Token token) {
    return switch (token.type()) {
      case NAME, STRING, LAMBDA, OPEN_PAREN, OPEN_BRACKET, LET, INVALID -> true;
      default -> false;
    };
  }

  private Statement statement(Token first) {
    if (syntax.isStandalone()) {
      return new Statement.Evaluate(term(), tokens.spanFrom(first.start()));
    } else if (startsDefinition(first)) {
      return definition();
    }
    Token second = tokens.after(first);
    boolean keywordAlone = endsStatement(second) || second.is(TokenType.EQUALS);
    Statement request =
        first.isWord("import") && !keywordAlone && second.is(TokenType.STRING)
            ? importOf(first, second)
            : null;
    if (request != null) {
      return request;
    } else if (first.isWord("assert") && !keywordAlone) {
      tokens.take();
      if (termOrComparison(first, true) instanceof Statement.Compare assertion) {
        return assertion;
      }
      // The word is not reserved: with no == after it, it is a name.
      tokens.startStatementAt(first);
    }
    return termOrComparison(first, false);
  }

  /** Null if the words are no import, as neither {@code import} nor {@code as} is reserved. */
  private @Nullable Statement importOf(Token first, Token path) {
    Token as = tokens.after(path);
    Token module = tokens.after(as);
    boolean isModule =
        !endsStatement(as)
            && as.isWord("as")
            && module.is(TokenType.NAME)
            && !endsStatement(module);
    Token last = isModule ? module : path;
    if (!endsStatement(tokens.after(last))) {
      return null;
    }
    while (tokens.previousEnd() < last.end()) {
      tokens.take();
    }
    return new Statement.Import(
        path.text(), isModule ? module.text() : null, tokens.spanFrom(first.start()));
  }

  private Statement termOrComparison(Token first, boolean asserted) {
    Term left = term();
    if (!tokens.startsStatement(tokens.peek()) && tokens.take(TokenType.EQUALS)) {
      return new Statement.Compare(left, term(), asserted, tokens.spanFrom(first.start()));
    }
    return new Statement.Evaluate(left, tokens.spanFrom(first.start()));
  }

  private boolean startsDefinition(Token first) {
    return definingSign(first) != null;
  }

  /** The {@code =} of the definition that starts here, if one does. */
  private @Nullable Token definingSign(Token first) {
    if (!first.is(TokenType.NAME)) {
      return null;
    }
    Token token = tokens.after(first);
    while (token.is(TokenType.NAME) && !tokens.startsStatement(token)) {
      token = tokens.after(token);
    }
    return token.is(TokenType.DEFINE) && !tokens.startsStatement(token) ? token : null;
  }

  private Statement definition() {
    Token name = tokens.take();
    if (nameIndex != null) {
      nameIndex.mention(name.text(), tokens.spanOf(name), tokens.spanOf(name));
    }
    List<Token> parameters = new ArrayList<>();
    while (!tokens.take(TokenType.DEFINE)) {
      parameters.add(tokens.take());
    }
    Term term = new TermParser(tokens, syntax, isDefined, budget, nameIndex).parse(parameters);

    return new Statement.Define(
        name.text(), term, parameters.size(), tokens.spanFrom(name.start()));
  }

  private Term term() {
    return new TermParser(tokens, syntax, isDefined, budget, nameIndex).parse(List.of());
  }

  private boolean endsStatement(Token token) {
    return token.is(TokenType.END)
        || (token.is(TokenType.SEMICOLON) && !syntax.isStandalone())
        || tokens.startsStatement(token);
  }

  private void expectEnd() {
    Token next = tokens.peek();
    if (next.is(TokenType.CLOSE_PAREN) || next.is(TokenType.CLOSE_BRACKET)) {
      if (!tokens.startsStatement(next)) {
        Span span = tokens.spanOf(next);
        throw tokens.error(
            "this '" + span.text() + "' closes nothing", span, "remove it, or open it earlier");
      }
    } else if (!endsStatement(next)) {
      throw tokens.expected("the end of the statement", hintForStray(next));
    }
  }

  static String hintForStray(Token token) {
    return switch (token.type()) {
      case DOT -> "an abstraction starts with λ or \\";
      case DEFINE -> "a definition is name = term, on a line that is not indented; == compares";
      case IN -> "'in' is a reserved word, and no let is open here";
      case SEMICOLON -> "';' ends a statement, or a binding of a let";
      case CLOSE_PAREN, CLOSE_BRACKET -> "close what was opened last first";
      case COMMA -> "commas belong in lists: [a, b]";
      case EQUALS -> "compare two terms at a time";
      default -> "this notation has one term to a file";
    };
  }

  /**
   * The names that seem to be defined after a syntax error. A statement before the error may use
   * them, and must not run as if they were free.
   */
  private Set<String> namesDefinedFrom(Token broken) {
    Set<String> names = new HashSet<>();
    Token head = broken;
    Token previous = broken;
    for (Token token = broken; !token.is(TokenType.END); token = tokens.after(token)) {
      if (token.is(TokenType.DEFINE)) {
        names.add(head.text());
      } else if (token.startsLine() || previous.is(TokenType.SEMICOLON)) {
        head = token;
      }
      previous = token;
    }
    return names;
  }
}
