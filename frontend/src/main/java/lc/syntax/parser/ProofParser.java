package lc.syntax.parser;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import lc.term.source.Spelling;
import org.jspecify.annotations.Nullable;

/** Parses the language of Elsa, a checker of reductions. Layout means nothing in it. */
public final class ProofParser {
  private static final List<String> KEYWORDS = List.of("let", "eval", "conf");
  private static final Pattern OPERATOR =
      Pattern.compile("=([np]\\*|[abednp*~])(?::([swh]))?>|<([np]\\*|[benp*])=");
  private static final String OPERATORS =
      "the steps are =a> =b> =d> =e> =n> =p> =*> =n*> =p*> =~>, perhaps with :s, :w or :h before the >, and <b= <e= <n= <p= <*= <n*= <p*=";
  private static final String HEADING = "a proof starts with eval NAME :";

  /** An open parenthesis or λ, with the term that was being read outside it. */
  private record Open(
      @Nullable String parameter, int start, @Nullable Term outer, int outerStart) {}

  private final ProofScanner in;
  private final @Nullable NameIndex nameIndex;
  private final List<Statement.Define> definitions = new ArrayList<>();
  private final List<ProofFile.Proof> proofs = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private boolean isAfterProof;

  /**
   * The latest argument of the current statement that begins a line unindented. If an error
   * follows, that was most likely meant to begin a statement.
   */
  private @Nullable Span atMargin;

  private boolean hasArgumentAtMargin;

  private ProofParser(SourceFile file, Budget budget, @Nullable NameIndex nameIndex) {
    this.nameIndex = nameIndex;
    this.in = new ProofScanner(file, budget);
  }

  /**
   * Whether a text looks like Elsa's: it has a proof's heading or a step, outside comments and
   * strings, or else it is nothing but Elsa's definitions.
   */
  public static boolean holdsProofs(SourceFile file) {
    ProofScanner in = new ProofScanner(file, Budget.none());
    try {
      in.skipBlanks();
      boolean startsWithLet = in.peekWord().equals("let") && file.text().contains("\\");
      while (!in.isAtEnd()) {
        if (passesSignOfProof(in, startsWithLet)) {
          return true;
        }
      }
      ProofParser parser = new ProofParser(file, Budget.none(), null);
      return startsWithLet && parser.parse().proofs().isEmpty() && !parser.hasArgumentAtMargin;
    } catch (LcException notElsas) {
      return false;
    }
  }

  private static boolean passesSignOfProof(ProofScanner in, boolean isAfterLets) {
    String word = in.peekWord();
    if (word.isEmpty()) {
      boolean isStep = (in.isAt("=") || in.isAt("<")) && operatorAt(in) != null;
      in.advance(in.isAt("#") || in.isAt("\"") ? in.lineEnd() - in.position : 1);
      return isStep;
    }
    boolean mayBeMistyped =
        isAfterLets && in.file.startsLine(in.position) && resemblesKeyword(word);
    in.advance(word.length());
    if (mayBeMistyped || !(word.equals("eval") || word.equals("conf")) || in.peekWord().isEmpty()) {
      return mayBeMistyped;
    }
    in.advance(in.peekWord().length());
    return in.isAt(":") && !in.isAt(":=");
  }

  private static boolean resemblesKeyword(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return lower.startsWith("eval")
        || lower.equals("conf")
        || Spelling.isOneEditAway(lower, "eval");
  }

  private static @Nullable MatchResult operatorAt(ProofScanner in) {
    Matcher found = OPERATOR.matcher(in.text).region(in.position, in.text.length());
    return found.lookingAt() ? found : null;
  }

  /** Throws at the first error, unless there is an index to take them all. */
  public static ProofFile parse(SourceFile file, Budget budget, @Nullable NameIndex nameIndex) {
    return new ProofParser(file, budget, nameIndex).parse();
  }

  private ProofFile parse() {
    while (!in.isAtEnd()) {
      try {
        in.skipBlanks();
        if (!in.isAtEnd()) {
          statement();
        }
      } catch (LcException e) {
        if (nameIndex == null || e.diagnostic().span() == null) {
          throw e;
        }
        skipToKeyword();
        if (!nameIndex.recover(e, in.position)) {
          break;
        }
      }
    }
    return new ProofFile(definitions, proofs, warnings);
  }

  private void skipToKeyword() {
    try {
      for (in.skipBlanks(); !isAtStatement(); in.skipBlanks()) {
        in.position += Math.max(1, in.peekWord().length());
      }
    } catch (LcException unclosedComment) {
      in.position = in.text.length();
    }
  }

  private boolean isAtStatement() {
    return in.isAtEnd() || KEYWORDS.contains(in.peekWord());
  }

  /**
   * Parses a definition or a proof. If an error cuts it short, an editor still gets its name, or
   * the steps that were read.
   */
  private void statement() {
    if (!isAtStatement()) {
      throw missingKeyword();
    }
    String keyword = in.peekWord();
    atMargin = null;
    isAfterProof = !keyword.equals("let");
    in.advance(keyword.length());
    if (isAfterProof && in.isAt(":")) {
      throw in.expected("the name of the proof", HEADING);
    }
    Span name = name();
    if (isAfterProof) {
      proof(keyword, name);
    } else {
      definition(name);
    }
  }

  /**
   * A mistyped keyword is read as one more argument of the term before it, so the error comes late.
   */
  private LcException missingKeyword() {
    boolean isLikeStep = in.isAt("=") || in.isAt("<");
    if (atMargin != null && (in.isAt(":") || (isLikeStep && !isAfterProof))) {
      in.position = atMargin.start();
    } else if (isLikeStep && isAfterProof) {
      return in.expected("a step", OPERATORS);
    }
    return in.expected("let, eval or conf", HEADING + ", and a definition with let NAME =");
  }

  private void definition(Span name) {
    if (nameIndex != null) {
      nameIndex.mention(name.text(), name, name);
    }
    definitions.add(NameIndex.unread(name.text(), name));
    expect("=", "write let name = term");
    Term term = term();
    Span whole = new Span(in.file, name.start(), in.previousEnd);
    definitions.set(definitions.size() - 1, new Statement.Define(name.text(), term, 0, whole));
  }

  private void proof(String keyword, Span name) {
    expect(":", "write " + keyword + " NAME : term, with a name of letters, digits and _");
    Term start = term();
    List<ProofFile.Step> steps = new ArrayList<>();
    boolean isWhole = false;
    try {
      readSteps(steps);
      isWhole = isAtStatement();
    } finally {
      proofs.add(
          new ProofFile.Proof(
              name.text(), name, isWhole, isWhole && keyword.equals("eval"), start, steps));
    }
  }

  private void readSteps(List<ProofFile.Step> steps) {
    for (MatchResult found = operatorAt(in); found != null; found = operatorAt(in)) {
      Span span = new Span(in.file, in.position, found.end());
      in.advance(found.end() - in.position);
      boolean isReversed = found.group(3) != null;
      atMargin = null;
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
    Binders binders = new Binders(nameIndex);
    ArrayDeque<Open> open = new ArrayDeque<>();
    Term term = null;
    int termStart = in.position;
    while (true) {
      int start = in.position;
      Term operand;
      if (term != null && in.isAt("\\") && warnings.isEmpty()) {
        warnings.add(
            new Diagnostic(
                "Elsa itself cannot read a function as an argument without parentheses",
                new Span(in.file, start, start + 1),
                "write f (\\x -> body)"));
      }
      if (in.take("(") || in.take("\\")) {
        boolean isLambda = in.text.charAt(start) == '\\';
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
        boolean isArgumentAtMargin = term != null && in.file.startsLine(in.position);
        Span name = name();
        atMargin = isArgumentAtMargin ? name : atMargin;
        hasArgumentAtMargin |= isArgumentAtMargin;
        operand = binders.resolve(name.text(), name);
      } else if (term == null) {
        throw in.expected("a term", "a term is a name, \\x -> body, or an application f x");
      } else if (open.isEmpty()) {
        return term;
      } else {
        Open closed = open.pop();
        start = closed.start();
        operand = term;
        if (closed.parameter() == null) {
          expect(")", "a parenthesis before this is still open");
        } else {
          binders.pop(in.position);
          operand =
              new Abstraction(closed.parameter(), term, new Span(in.file, start, in.previousEnd));
        }
        term = closed.outer();
        termStart = closed.outerStart();
      }
      termStart = term == null ? start : termStart;
      term =
          term == null
              ? operand
              : new Application(term, operand, new Span(in.file, termStart, in.previousEnd));
    }
  }

  private boolean isAtName() {
    return !in.peekWord().isEmpty() && !isAtStatement();
  }

  private Span name() {
    if (!isAtName()) {
      throw in.expected("a name", "a name starts with a letter, and is not let, eval or conf");
    }
    Span name = new Span(in.file, in.position, in.position + in.peekWord().length());
    in.advance(name.end() - in.position);
    return name;
  }

  private void expect(String mark, String hint) {
    if (!in.take(mark)) {
      throw in.expected("'" + mark + "'", hint);
    }
  }
}
