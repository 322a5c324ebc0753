package lc.syntax;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lc.limits.Limits;
import lc.source.LcException;
import lc.source.SourceFile;
import lc.source.Span;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;
import org.jspecify.annotations.Nullable;

/** Parses the language of Elsa, a checker of reductions. Layout means nothing in it. */
public final class ProofParser {
  private static final List<String> KEYWORDS = List.of("let", "eval", "conf");
  private static final Pattern OPERATOR =
      Pattern.compile("=([np]\\*|[abednp*~])(?::([swh]))?>|<([np]\\*|[benp*])=");
  private static final String OPERATORS =
      "the steps are =a> =b> =d> =e> =n> =p> =*> =n*> =p*> =~>, perhaps with :s, :w or :h before the >, and <b= <e= <n= <p= <*= <n*= <p*=";

  /** An open parenthesis or λ, with the term that was being read outside it. */
  private record Open(
      @Nullable String parameter, int start, @Nullable Term outer, int outerStart) {}

  private final SourceFile file;
  private final String text;
  private final Limits limits;
  private final @Nullable Survey survey;
  private final List<Statement.Define> definitions = new ArrayList<>();
  private final List<ProofFile.Proof> proofs = new ArrayList<>();
  private int position;
  private int previousEnd;

  private ProofParser(SourceFile file, Limits limits, @Nullable Survey survey) {
    this.survey = survey;
    this.file = file;
    this.text = file.text();
    this.limits = limits;
  }

  /** Whether a text has {@code eval NAME :} or {@code conf NAME :} outside comments and strings. */
  public static boolean holdsProofs(SourceFile file) {
    ProofParser parser = new ProofParser(file, Limits.none(), null);
    try {
      for (parser.skipBlanks(); parser.position < parser.text.length(); ) {
        if (parser.findsHeading()) {
          return true;
        }
      }
    } catch (LcException unclosedComment) {
      // All the rest is in it.
    }
    return false;
  }

  private boolean findsHeading() {
    String word = peekWord();
    if (word.isEmpty()) {
      boolean takesLine = text.charAt(position) == '#' || text.charAt(position) == '"';
      advance(takesLine ? lineEnd() - position : 1);
      return false;
    }
    advance(word.length());
    if (!(word.equals("eval") || word.equals("conf")) || peekWord().isEmpty()) {
      return false;
    }
    advance(peekWord().length());
    return text.startsWith(":", position) && !text.startsWith(":=", position);
  }

  /** Throws at the first error, unless there is a survey to take them all. */
  public static ProofFile parse(SourceFile file, Limits limits, @Nullable Survey survey) {
    return new ProofParser(file, limits, survey).parse();
  }

  private ProofFile parse() {
    while (position < text.length()) {
      try {
        skipBlanks();
        if (position < text.length()) {
          statement();
        }
      } catch (LcException e) {
        if (survey == null || e.diagnostic().span() == null) {
          throw e;
        }
        skipToKeyword();
        if (!survey.recover(e, position)) {
          break;
        }
      }
    }
    return new ProofFile(definitions, proofs);
  }

  private void skipToKeyword() {
    try {
      for (skipBlanks(); position < text.length() && !KEYWORDS.contains(peekWord()); skipBlanks()) {
        position += Math.max(1, peekWord().length());
      }
    } catch (LcException unclosedComment) {
      position = text.length();
    }
  }

  /** What is cut short by an error keeps its name, or the steps that were read. */
  private void statement() {
    String keyword = peekWord();
    if (!KEYWORDS.contains(keyword)) {
      boolean isLikeStep = "=<".indexOf(text.charAt(position)) >= 0;
      throw isLikeStep && !proofs.isEmpty()
          ? expected("a step", OPERATORS)
          : expected("let, eval or conf", null);
    }
    advance(keyword.length());
    Span name = name();
    if (keyword.equals("let")) {
      if (survey != null) {
        survey.mention(name.text(), name, name);
      }
      definitions.add(Survey.unread(name.text(), name));
      expect("=", "write let name = term");
      Term term = term();
      Span whole = new Span(file, name.start(), previousEnd);
      definitions.set(definitions.size() - 1, new Statement.Define(name.text(), term, 0, whole));
      return;
    }
    expect(":", "write " + keyword + " name : term");
    Term start = term();
    List<ProofFile.Step> steps = new ArrayList<>();
    boolean isWhole = false;
    try {
      readSteps(steps);
      isWhole = position == text.length() || KEYWORDS.contains(peekWord());
    } finally {
      proofs.add(
          new ProofFile.Proof(name.text(), name, isWhole && keyword.equals("eval"), start, steps));
    }
  }

  private void readSteps(List<ProofFile.Step> steps) {
    for (Matcher found = OPERATOR.matcher(text);
        found.region(position, text.length()).lookingAt(); ) {
      Span span = new Span(file, position, found.end());
      advance(found.end() - position);
      boolean isReversed = found.group(3) != null;
      steps.add(
          new ProofFile.Step(
              found.group(isReversed ? 3 : 1),
              isReversed,
              requireNonNullElse(found.group(2), ""),
              span,
              term()));
    }
  }

  private Term term() {
    Binders binders = new Binders(survey);
    ArrayDeque<Open> open = new ArrayDeque<>();
    Term term = null;
    int termStart = position;
    while (true) {
      int start = position;
      Term operand;
      if (take("(") || take("\\")) {
        boolean isLambda = text.charAt(start) == '\\';
        do {
          Span parameter = isLambda ? name() : null;
          open.push(new Open(parameter == null ? null : parameter.text(), start, term, termStart));
          term = null;
          if (parameter != null) {
            binders.push(parameter.text(), parameter, parameter.end());
          }
        } while (isLambda && isAtName());
        if (isLambda) {
          expect("->", "write \\x y -> body");
        }
        continue;
      } else if (isAtName()) {
        Span name = name();
        operand = binders.resolve(name.text(), name);
      } else if (term == null) {
        throw expected("a term", "a term is a name, \\x -> body, or an application f x");
      } else if (open.isEmpty()) {
        return term;
      } else {
        Open closed = open.pop();
        start = closed.start();
        operand = term;
        if (closed.parameter() == null) {
          expect(")", "a parenthesis before this is still open");
        } else {
          binders.pop(position);
          operand = new Abstraction(closed.parameter(), term, new Span(file, start, previousEnd));
        }
        term = closed.outer();
        termStart = closed.outerStart();
      }
      termStart = term == null ? start : termStart;
      term =
          term == null
              ? operand
              : new Application(term, operand, new Span(file, termStart, previousEnd));
    }
  }

  private boolean isAtName() {
    String word = peekWord();
    return !word.isEmpty() && !KEYWORDS.contains(word);
  }

  private Span name() {
    if (!isAtName()) {
      throw expected("a name", "a name starts with a letter, and is not let, eval or conf");
    }
    Span name = new Span(file, position, position + peekWord().length());
    advance(name.end() - position);
    return name;
  }

  private String peekWord() {
    int end = position;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      boolean goesOn =
          end > position && (Character.isDigit(c) || c == '_' || c == '#' || c == '\'');
      if (!goesOn && !Character.isLetter(c)) {
        break;
      }
      end += Character.charCount(c);
    }
    return text.substring(position, end);
  }

  private boolean take(String mark) {
    boolean found = text.startsWith(mark, position);
    if (found) {
      advance(mark.length());
    }
    return found;
  }

  private void expect(String mark, String hint) {
    if (!take(mark)) {
      throw expected("'" + mark + "'", hint);
    }
  }

  private void advance(int length) {
    limits.poll();
    position += length;
    previousEnd = position;
    skipBlanks();
  }

  private void skipBlanks() {
    while (position < text.length()) {
      if (Characters.isSpace(text.charAt(position))
          || SourceFile.isLineEnd(text.charAt(position))) {
        position++;
      } else if (text.startsWith("--", position)) {
        position = lineEnd();
      } else if (text.startsWith("{-", position)) {
        int end = text.indexOf("-}", position + 2);
        if (end < 0) {
          throw new LcException(
              LcException.Kind.SYNTAX,
              "this comment is never closed",
              new Span(file, position, position + 2),
              "end it with -}");
        }
        position = end + 2;
      } else {
        return;
      }
    }
  }

  private int lineEnd() {
    int end = position;
    while (end < text.length() && !SourceFile.isLineEnd(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private LcException expected(String what, @Nullable String hint) {
    if (position == text.length()) {
      return new LcException(
          LcException.Kind.INCOMPLETE,
          "expected " + what + ", but the input ends",
          new Span(file, previousEnd, previousEnd),
          hint);
    }
    String found =
        peekWord().isEmpty()
            ? Characters.describe(text.codePointAt(position))
            : "'" + peekWord() + "'";
    boolean isLcSpelling = text.startsWith("λ", previousEnd - 1) || text.startsWith(".", position);
    return new LcException(
        LcException.Kind.SYNTAX,
        "expected " + what + ", but found " + found,
        new Span(file, position, position + 1),
        isLcSpelling ? "in a proof, a function is written \\x -> body" : hint);
  }
}
