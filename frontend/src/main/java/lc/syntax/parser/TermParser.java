package lc.syntax.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lc.syntax.parser.Construct.Kind;
import lc.syntax.parser.Token.TokenType;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Encodings;
import lc.term.FixedPoints;
import lc.term.Free;
import lc.term.Numeral;
import lc.term.Substitution;
import lc.term.Term;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** Parses one term. Open constructs are kept on the heap, so nesting has no limit. */
final class TermParser {
  private final Tokens tokens;
  private final Syntax syntax;
  private final Budget budget;
  private final Binders binders;
  private final Predicate<String> isDefined;

  private Construct current;

  TermParser(
      Tokens tokens,
      Syntax syntax,
      Predicate<String> isDefined,
      Budget budget,
      @Nullable NameIndex nameIndex) {
    this.isDefined = isDefined;
    this.binders = new Binders(nameIndex);

    this.tokens = tokens;
    this.syntax = syntax;
    this.budget = budget;
    this.current = new Construct(Kind.OUTERMOST, tokens.peek(), "", null, tokens);
  }

  /** Parses the term at the next token, as the body of a function of {@code parameters}. */
  Term parse(List<Token> parameters) {
    parameters.forEach(parameter -> openAbstraction(parameter, parameter));
    while (true) {
      if ((current.term == null || continues(tokens.peek())) && readOperand()) {
        continue;
      }
      Term term = current.term;
      if (term == null) {
        throw missingTerm();
      }
      switch (current.kind) {
        case OUTERMOST -> {
          return term;
        }
        case PARENTHESES -> {
          expectCloser(TokenType.CLOSE_PAREN);
          close(term);
        }
        case LIST -> endElement(term);
        case ABSTRACTION -> {
          unbind();
          close(new Abstraction(current.name, term, span()));
        }
        case LET_VALUE -> endBinding(term);
        case LET_BODY -> {
          Term value = current.parts.getFirst();
          unbind();
          close(new Application(new Abstraction(current.name, term, span()), value, span()));
        }
      }
    }
  }

  private boolean continues(Token token) {
    return current.bracketed || !tokens.startsStatement(token);
  }

  /** Reads a leaf or opens a construct, if the next token starts one. */
  private boolean readOperand() {
    Token token = tokens.peek();
    Span span = tokens.spanOf(token);
    switch (token.type()) {
      case NAME -> {
        if (spellsLambda(token)) {
          readBinders(tokens.take());
        } else if (isModule(token)) {
          readMember();
        } else {
          for (Token name : isWhole(tokens.take()) ? List.of(token) : lettersOf(token)) {
            current.append(variable(name.text(), tokens.spanOf(name)), tokens.spanOf(name));
          }
        }
      }
      case STRING -> current.append(Encodings.string(tokens.take().text(), span), span);
      case OPEN_PAREN -> open(Kind.PARENTHESES, tokens.take(), "");
      case OPEN_BRACKET -> {
        open(Kind.LIST, tokens.take(), "");
        startElement();
      }
      case LAMBDA -> readBinders(tokens.take());
      case LET -> startBinding(tokens.take());
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The word is not reserved: it only starts an abstraction where parameters and a dot follow. */
  private boolean spellsLambda(Token word) {
    if (!word.isWord("lambda")) {
      return false;
    }
    Token token = tokens.after(word);
    int names = 0;
    for (; token.is(TokenType.NAME) && !token.isWord("lambda") && continues(token); names++) {
      token = tokens.after(token);
    }
    return names > 0 && token.is(TokenType.DOT);
  }

  /** Whether a name that no λ binds has a dot and another name right after it, as in A.size. */
  private boolean isModule(Token name) {
    if (syntax.isStandalone()
        || !tokens.spanOf(name).file().text().startsWith(".", name.end())
        || binders.binds(name.text())) {
      return false;
    }
    Token member = tokens.after(tokens.after(name));
    return member.is(TokenType.NAME) && member.start() == name.end() + 1;
  }

  private void readMember() {
    Token module = tokens.take();
    tokens.take();
    Token member = tokens.take();
    String name = module.text() + "." + member.text();
    Span span = tokens.spanFrom(module.start());
    // An editor renames only what follows the dot.
    binders.resolve(name, tokens.spanOf(member));
    current.append(new Free(name, span), span);
  }

  private Term variable(String name, Span span) {
    if (!syntax.hasIndices() || !Numeral.isNumeral(name)) {
      return binders.resolve(name, span);
    }
    int firstIndex = syntax == Syntax.DEBRUIJN ? 0 : 1;
    long index = Numeral.parse(name, span).count() - firstIndex;
    if (index < 0 || index >= binders.depth()) {
      throw new LcException(
          LcException.Kind.SYNTAX,
          "the index " + name + " has no λ to refer to",
          span,
          "indices count from " + firstIndex + ", and " + binders.depth() + " λ enclose this one");
    }
    return new Variable((int) index, span);
  }

  private void readBinders(Token lambda) {
    if (syntax.hasIndices() && !namesAndDotFollow()) {
      tokens.take(TokenType.DOT);
      open(Kind.ABSTRACTION, lambda, Binders.inventName(binders.depth()));
      binders.pushNameless();
      return;
    }
    Token lastInLine = expectName("a parameter's name", "write λx. body");
    openAbstraction(lambda, lastInLine);
    if (syntax == Syntax.AIT) {
      tokens.take(TokenType.DOT);
      return;
    }
    boolean hasLeftLine = false;
    while (tokens.peek().is(TokenType.NAME) && continues(tokens.peek())) {
      Token name = tokens.take();
      openAbstraction(name, name);
      hasLeftLine |= name.startsLine();
      lastInLine = hasLeftLine ? lastInLine : name;
    }
    if (!tokens.take(TokenType.DOT) && !tokens.peek().is(TokenType.LAMBDA)) {
      String hint = "write λx. body, or λx y. body";
      throw hasLeftLine || (tokens.peek().startsLine() && !tokens.peek().is(TokenType.END))
          ? tokens.error(
              "expected '.' after the parameters, but the line ends",
              new Span(tokens.spanOf(lastInLine).file(), lastInLine.end(), lastInLine.end()),
              hint)
          : tokens.expected("'.' after the parameters", hint);
    }
  }

  private boolean namesAndDotFollow() {
    Token token = tokens.peek();
    while (token.is(TokenType.NAME) && !Numeral.isNumeral(token.text())) {
      token = tokens.after(token);
    }
    return token.is(TokenType.DOT) && tokens.peek().is(TokenType.NAME);
  }

  private void openAbstraction(Token opener, Token parameters) {
    for (Token parameter : lettersOf(parameters)) {
      open(
          Kind.ABSTRACTION,
          parameter.start() == parameters.start() ? opener : parameter,
          parameter.text());
      bind(parameter);
    }
  }

  /** In a textbook, a word stays whole if it is defined, unless each of its letters is bound. */
  private boolean isWhole(Token word) {
    return syntax != Syntax.TEXTBOOK
        || binders.binds(word.text())
        || (isDefined.test(word.text())
            && !lettersOf(word).stream().allMatch(letter -> binders.binds(letter.text())));
  }

  /**
   * A word as a textbook's variables, each with its primes and digits. Any other syntax leaves it
   * whole.
   */
  private List<Token> lettersOf(Token word) {
    String text = tokens.spanOf(word).text();
    if (syntax != Syntax.TEXTBOOK || text.contains("\\") || text.contains("-")) {
      return List.of(word);
    }
    List<Token> letters = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      end = text.offsetByCodePoints(start, 1);
      while (end < text.length()
          && (Characters.isMark(text.charAt(end))
              || Characters.isDigit(text.charAt(end))
              || (text.charAt(end) == '_'
                  && end + 1 < text.length()
                  && Characters.isDigit(text.charAt(end + 1))))) {
        end++;
      }
      letters.add(
          new Token(
              TokenType.NAME,
              Characters.normalized(text.substring(start, end)),
              word.start() + start,
              word.start() + end,
              false,
              word.indent()));
    }
    return letters;
  }

  private void bind(Token name) {
    binders.push(name.text(), tokens.spanOf(name), tokens.previousEnd());
  }

  private boolean unbind() {
    return binders.pop(tokens.peek().start());
  }

  private void startElement() {
    if (tokens.take(TokenType.CLOSE_BRACKET)) {
      closeList();
    } else {
      // Each element stands under the λ of its own list cell.
      binders.pushNameless();
    }
  }

  private void endElement(Term element) {
    current.parts.add(element);
    current.term = null;
    if (tokens.take(TokenType.COMMA)) {
      startElement();
    } else {
      expectCloser(TokenType.CLOSE_BRACKET);
      closeList();
    }
  }

  private void closeList() {
    current.parts.forEach(_ -> unbind());
    close(Encodings.list(current.parts, span()));
  }

  private void startBinding(Token opener) {
    String form = "write let a = term; b = term in body";
    Token name = expectName("a name to bind", form);
    open(Kind.LET_VALUE, opener, name.text());
    current.boundName = name;

    if (syntax == Syntax.AIT) {
      bind(name);
    }
    while (tokens.peek().is(TokenType.NAME)) {
      Token parameter = tokens.take();
      openAbstraction(parameter, parameter);
    }
    if (!tokens.take(TokenType.DEFINE)) {
      throw tokens.expected("'='", form);
    }
  }

  private void endBinding(Term value) {
    Construct binding = current;

    Term bound = syntax == Syntax.AIT ? tieRecursion(value) : value;
    boolean separated = tokens.take(TokenType.SEMICOLON);
    boolean last = tokens.take(TokenType.IN);
    if (!last && (!separated || tokens.peek().is(TokenType.END))) {
      Span let = tokens.spanOf(binding.opener);
      if (!tokens.isClosed(binding.first)) {
        throw tokens.error("this let has no 'in'", let, "write let a = term in body");
      }
      throw tokens.expected(
          "';' or 'in'",
          tokens.peek().is(TokenType.DEFINE)
              ? "put ';' between the bindings of a let"
              : StatementParser.hintForStray(tokens.peek()));
    }
    current = new Construct(Kind.LET_BODY, binding.opener, binding.name, binding.outer, tokens);
    current.parts.add(bound);
    bind(requireNonNull(binding.boundName));
    if (!last && tokens.peek().is(TokenType.LET) && !tokens.isClosed(tokens.peek())) {
      Span let = tokens.spanOf(binding.opener);
      throw tokens.error("this let has no 'in'", let, "write let a = term in body");
    } else if (!last) {
      startBinding(tokens.peek());
    }
  }

  /** A value that mentions its own name is that name's fixed point. */
  private Term tieRecursion(Term value) {
    return unbind()
        ? new Application(FixedPoints.Y, new Abstraction(current.name, value, span()), span())
        : Substitution.shift(value, -1, budget);
  }

  private Token expectName(String expected, String hint) {
    if (tokens.peek().is(TokenType.LET) || tokens.peek().is(TokenType.IN)) {
      throw tokens.expected(expected, "'let' and 'in' are reserved words");
    } else if (!tokens.peek().is(TokenType.NAME)) {
      throw tokens.expected(expected, hint);
    }
    return tokens.take();
  }

  private void expectCloser(TokenType closer) {
    if (tokens.peek().is(TokenType.DOT)) {
      throw tokens.expected("a term", "an abstraction starts with λ or \\");
    } else if (tokens.peek().is(TokenType.COMMA)) {
      throw tokens.expected("')'", "arguments follow their function with no commas: f a b");
    } else if (!tokens.take(closer)) {
      boolean isList = closer == TokenType.CLOSE_BRACKET;
      throw tokens.isClosed(current.opener)
          ? tokens.expected(
              isList ? "',' or ']'" : "')'", StatementParser.hintForStray(tokens.peek()))
          : unclosed();
    }
  }

  private LcException unclosed() {
    boolean list = current.kind == Kind.LIST;
    return tokens.error(
        list ? "this bracket is never closed" : "this parenthesis is never closed",
        tokens.spanOf(current.opener),
        list ? "add ']' after the last element" : "add ')' where the term ends");
  }

  private LcException missingTerm() {
    boolean inBrackets = current.kind == Kind.PARENTHESES || current.kind == Kind.LIST;
    if (inBrackets && tokens.peek().is(TokenType.END)) {
      return unclosed();
    }
    return tokens.expected(
        "a term",
        current.kind == Kind.ABSTRACTION && current.opener.is(TokenType.LAMBDA)
            ? "an abstraction needs a body, as in λx. x"
            : "a term is a name, an abstraction λx. body, or an application f x");
  }

  private void open(Kind kind, Token opener, String name) {
    current = new Construct(kind, opener, name, current, tokens);
  }

  private void close(Term term) {
    Span span = span();
    current = requireNonNull(current.outer);
    current.append(term, span);
  }

  private Span span() {
    return tokens.spanFrom(current.opener.start());
  }
}
