package lc.syntax.parser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lc.term.Abstraction;
import lc.term.Encodings;
import lc.term.Free;
import lc.term.Numeral;
import lc.term.Term;
import lc.term.Variable;
import lc.term.source.Diagnostic;
import lc.term.source.Hint;
import lc.term.source.Remedy;
import lc.term.source.SourceFile;
import lc.term.source.Span;

/** Notices, while a source is parsed, where lc will read it otherwise than its writer meant. */
final class Misreadings {
  private static final int MAX_SUSPICIONS = 20;
  private static final Set<String> DEFINERS =
      Set.of("def", "define", "defn", "val", "fun", "fn", "function");

  /** These begin definitions elsewhere, but are also good names for functions. */
  private static final Set<String> DOUBTFUL_DEFINERS = Set.of("const", "var");

  /** Textbooks take rows of one-letter parameters from these strings, as in λxyz and λmnfx. */
  private static final String PARAMETER_ROWS = "uvwxyz abcde fgh ijk mnfx fgx fxy pqrs mnsz tf";

  private final SourceFile file;
  private final boolean isOn;
  private final List<Suspicion> found = new ArrayList<>();
  private final Map<String, List<Suspicion>> ofDefiners = new HashMap<>();
  private final Set<String> definersInUse = new HashSet<>();

  /**
   * The suspicions about the current statement. They are dropped if it has a syntax error, which is
   * their likely cause.
   */
  private final List<Suspicion> pending = new ArrayList<>();

  /**
   * The statement's lists of one element. They may be brackets that were meant as parentheses,
   * unless the statement has other signs of data.
   */
  private final List<Span> lonelyLists = new ArrayList<>();

  private boolean mentionsData;
  private boolean hasStatements;

  Misreadings(SourceFile file, Syntax syntax) {
    this.file = file;
    this.isOn = !syntax.isStandalone();
  }

  List<Suspicion> all() {
    ofDefiners.keySet().removeAll(definersInUse);
    ofDefiners.values().forEach(suspicions -> suspicions.forEach(this::add));
    reviewComments();
    keepPending();
    // Comparator's own factories make a class at run time, which no start-up cache holds.
    found.sort((a, b) -> startOf(a) - startOf(b));
    return found;
  }

  private static int startOf(Suspicion suspicion) {
    return requireNonNull(suspicion.warning().span()).start();
  }

  private void add(Suspicion suspicion) {
    if (isOn && found.size() + pending.size() < MAX_SUSPICIONS) {
      pending.add(suspicion);
    }
  }

  private void keepPending() {
    found.addAll(pending);
    pending.clear();
  }

  void endStatement() {
    if (!mentionsData && !lonelyLists.isEmpty()) {
      bracketsGroup(lonelyLists.getFirst());
    }
    keepPending();
    abandonStatement();
  }

  void abandonStatement() {
    pending.clear();
    lonelyLists.clear();
    mentionsData = false;
    hasStatements = true;
  }

  private Span spanOf(Token token) {
    return new Span(file, token.start(), token.end());
  }

  void definition(Token name, List<Token> parameters, Term term, Span whole) {
    if (parameters.isEmpty() || !isDefiner(name.text())) {
      return;
    }
    Token first = parameters.getFirst();
    boolean isUnused = ((Abstraction) term).body().reach() == 0;
    String message =
        "this defines '" + name.text() + "', with '" + first.text() + "' as a parameter";
    boolean hasNamedParameter =
        parameters.stream().anyMatch(token -> !token.text().startsWith("_"));
    if (DEFINERS.contains(name.text())
        ? isUnused || first.text().length() > 1
        : isUnused && hasNamedParameter) {
      String hint =
          "a definition needs no '"
              + name.text()
              + "': write "
              + OtherNotations.quoted(new Span(file, first.start(), whole.end()).text());
      ofDefiners
          .computeIfAbsent(name.text(), _ -> new ArrayList<>())
          .add(Suspicion.of(message, spanOf(name), hint));
    }
  }

  private static boolean isDefiner(String name) {
    return DEFINERS.contains(name) || DOUBTFUL_DEFINERS.contains(name);
  }

  void freeName(String name) {
    if (isDefiner(name)) {
      definersInUse.add(name);
    }
    mentionsData |= name.codePointCount(0, name.length()) > 1 || Numeral.isNumeral(name);
  }

  /** Notes a sign of data in the statement: a string, or a list that has no element or several. */
  void data() {
    mentionsData = true;
  }

  /**
   * Notes a list whose one element is more than a name, in a place where some books would write
   * square brackets for parentheses.
   */
  void lonelyList(Span list) {
    lonelyLists.add(list);
  }

  /**
   * Notes that such a list is applied. That is only sensible if the argument takes a head and a
   * tail.
   */
  void appliedList(Span list, Term element, Term argument) {
    boolean isSelector =
        argument instanceof Abstraction selector
            ? selector.body() instanceof Abstraction
            : argument instanceof Free name && List.of("true", "false", "K").contains(name.label());
    if (element instanceof Abstraction || !isSelector) {
      lonelyLists.clear();
      bracketsGroup(list);
    }
  }

  private void bracketsGroup(Span list) {
    add(
        Suspicion.of(
            "this is a list of one element",
            list,
            "square brackets make a list; group with parentheses"));
  }

  /**
   * Notes that the value of a {@code let} mentions the name which the {@code let} is about to bind.
   * A {@code let} is not recursive.
   */
  void ownNameInLet(String name, Span span) {
    String hint = "a let is not recursive; define " + name + " = … as a statement, or use Z";
    add(
        new Suspicion(
            new Diagnostic("this '" + name + "' is not the one that the let defines", span, hint),
            name));
  }

  void unusedLetRec(Token let) {
    add(
        Suspicion.of(
            "this let defines 'rec', with the function's name as a parameter",
            spanOf(let),
            "there is no let rec, and a let is not recursive; define the function as a statement, or use Z"));
  }

  /**
   * Checks for one-letter notation that leaves no free variable for the linker to notice. In {@code
   * λxy.xy}, the body happens to be the one long parameter.
   */
  void abstraction(String name, Term body, Span span) {
    if (name.length() > 1
        && body instanceof Variable variable
        && variable.index() == 0
        && (PARAMETER_ROWS.contains(name) || Letters.isSurelyRow(name))) {
      String apart = Letters.apart(name);
      add(
          Suspicion.of(
              "this is the identity: '" + name + "' is one name",
              span,
              new Hint("write λ" + apart + ". " + apart + ", or ", Remedy.COMPACT_SYNTAX)));
    }
  }

  void semicolonStartsLine(Token semicolon) {
    add(
        Suspicion.of(
            "';' ends a statement, and what follows it is run",
            spanOf(semicolon),
            "a comment starts with -- or #"));
    keepPending();
  }

  private void reviewComments() {
    List<Span> lines = HashLines.in(file);
    for (Span line : lines) {
      String imported = HashLines.fileImportedBy(line);
      if (imported != null) {
        String path = imported + (imported.contains(".") ? "" : ".lc");
        add(
            Suspicion.of(
                "this line is a comment, and brings nothing in",
                line,
                "write import " + OtherNotations.quoted(Encodings.quote(path))));
      }
    }
    for (Span line : hasStatements ? List.<Span>of() : lines) {
      if (!line.text().startsWith("#!")
          && line.text().codePoints().anyMatch(c -> c == '=' || Characters.isLambda(c))) {
        add(
            Suspicion.of(
                "there is nothing to run: a line that starts with # is a comment",
                line,
                "a definition is name = term"));
        return;
      }
    }
  }
}
