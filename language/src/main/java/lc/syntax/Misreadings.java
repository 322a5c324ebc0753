package lc.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lc.source.Diagnostic;
import lc.source.SourceFile;
import lc.source.Span;
import lc.term.Abstraction;
import lc.term.Encodings;
import lc.term.Numeral;
import lc.term.Term;
import lc.term.Variable;

/** Notices, while a source is parsed, where lc will read it otherwise than its writer meant. */
final class Misreadings {
  private static final int MAX_SUSPICIONS = 20;
  private static final Set<String> DEFINERS =
      Set.of("def", "define", "defn", "val", "fun", "fn", "function");

  /** These begin definitions elsewhere, but are also good names for functions. */
  private static final Set<String> DOUBTFUL_DEFINERS = Set.of("const", "var");

  /** Each run in these is a textbook's row of parameters. */
  private static final String PARAMETER_ROWS = "wxyz abcd fgh uvw mnfx fgx fxy pq sz nsz tf";

  private static final Pattern DIRECTIVE =
      Pattern.compile("#(?i:include|import|load)[ \\t]+[\"<]?([^\\s\">]+)");

  private final SourceFile file;
  private final boolean isOn;
  private final List<Suspicion> found = new ArrayList<>();
  private final Map<String, List<Suspicion>> ofDefiners = new HashMap<>();
  private final Set<String> definersInUse = new HashSet<>();

  Misreadings(SourceFile file, Syntax syntax) {
    this.file = file;
    this.isOn = !syntax.isStandalone();
  }

  List<Suspicion> all() {
    ofDefiners.keySet().removeAll(definersInUse);
    ofDefiners.values().forEach(suspicions -> suspicions.forEach(this::add));
    findDirectives();
    // Comparator's own factories make a class at run time, which no start-up cache holds.
    found.sort((a, b) -> startOf(a) - startOf(b));
    return found;
  }

  private static int startOf(Suspicion suspicion) {
    return requireNonNull(suspicion.warning().span()).start();
  }

  private void add(Suspicion suspicion) {
    if (isOn && found.size() < MAX_SUSPICIONS) {
      found.add(suspicion);
    }
  }

  private Span spanOf(Token token) {
    return new Span(file, token.start(), token.end());
  }

  void definition(Token name, List<Token> parameters, Term term, Span whole) {
    if (parameters.isEmpty()) {
      return;
    }
    Token first = parameters.getFirst();
    boolean isUnused = ((Abstraction) term).body().reach() == 0;
    String message =
        "this defines '" + name.text() + "', with '" + first.text() + "' as a parameter";
    List<String> names =
        parameters.stream().map(Token::text).filter(text -> !text.startsWith("_")).toList();
    if (DEFINERS.contains(name.text())
        ? isUnused || first.text().length() > 1
        : DOUBTFUL_DEFINERS.contains(name.text()) && isUnused && !names.isEmpty()) {
      String hint =
          "a definition needs no '"
              + name.text()
              + "': write "
              + OtherNotations.quoted(new Span(file, first.start(), whole.end()).text());
      ofDefiners
          .computeIfAbsent(name.text(), _ -> new ArrayList<>())
          .add(Suspicion.of(message, spanOf(name), hint));
    } else if (names.stream().anyMatch(Numeral::isNumeral)
        || Set.copyOf(names).size() < names.size()) {
      add(
          Suspicion.of(
              message,
              spanOf(name),
              "definitions do not match patterns; to compare two terms, write =="));
    }
  }

  void freeName(String name) {
    if (DEFINERS.contains(name) || DOUBTFUL_DEFINERS.contains(name)) {
      definersInUse.add(name);
    }
  }

  /** A name that no λ binds, inside the value of a {@code let} of that name. */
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

  /** In {@code λxy.xy} the body happens to be the one long name, so no variable is free. */
  void abstraction(String name, Term body, Span span) {
    if (name.length() > 1
        && body instanceof Variable variable
        && variable.index() == 0
        && PARAMETER_ROWS.contains(name)) {
      String apart = String.join(" ", Characters.lettersOf(name));
      add(
          Suspicion.of(
              "this is the identity: '" + name + "' is one name",
              span,
              "write λ" + apart + ". " + apart + ", or use --syntax compact"));
    }
  }

  void semicolonStartsLine(Token semicolon) {
    add(
        Suspicion.of(
            "';' ends a statement, and what follows it is run",
            spanOf(semicolon),
            "a comment starts with -- or #"));
  }

  private void findDirectives() {
    String text = file.text();
    for (int at = text.indexOf('#'); at >= 0; at = text.indexOf('#', at + 1)) {
      if (at == 0 || SourceFile.isLineEnd(text.charAt(at - 1))) {
        Matcher directive = DIRECTIVE.matcher(text).region(at, text.length());
        if (directive.lookingAt()) {
          String path = directive.group(1) + (directive.group(1).contains(".") ? "" : ".lc");
          add(
              Suspicion.of(
                  "this line is a comment, and brings nothing in",
                  new Span(file, at, directive.end()),
                  "write import " + OtherNotations.quoted(Encodings.quote(path))));
        }
      }
    }
  }
}
