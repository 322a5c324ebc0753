package lc.syntax.linker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import lc.syntax.parser.HashLines;
import lc.syntax.parser.OtherNotations;
import lc.syntax.parser.Statement;
import lc.term.Abstraction;
import lc.term.Free;
import lc.term.source.Hint;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import lc.term.source.Spelling;
import org.jspecify.annotations.Nullable;

/** Tells a free variable that was meant from one that is a slip of the pen. */
final class Lint {
  /**
   * Only a name of at least this length is taken for a misspelling. Shorter ones are one edit away
   * from too many others.
   */
  private static final int SHORTEST_MISSPELLED = 4;

  /** Each check looks at all known names, so a source with endless free names stops checking. */
  private static final int MAX_CHECKED = 200;

  private final Supplier<Set<String>> knownNames;
  private final Predicate<String> isDefined;
  private final OneLetterNames oneLetterNames = new OneLetterNames();
  private final Set<String> reported = new HashSet<>();
  private @Nullable Set<String> known;
  private @Nullable Set<String> definedInComments;
  private int checked;

  Lint(Supplier<Set<String>> knownNames, Predicate<String> isDefined) {
    this.knownNames = knownNames;
    this.isDefined = isDefined;
  }

  void enterBinder(Abstraction binder) {
    oneLetterNames.enter(binder);
  }

  void leaveBinder() {
    oneLetterNames.leave();
  }

  /** Like {@link #hintFor}, but only once for a name. */
  @Nullable Hint firstHintFor(Free variable, Statement statement) {
    String name = variable.label();
    Hint hint = reported.contains(name) ? null : hintFor(variable, statement);
    if (hint != null) {
      reported.add(name);
    }
    return hint;
  }

  /** What was probably meant by a free variable of a statement, or null if it looks intended. */
  @Nullable Hint hintFor(Free variable, Statement statement) {
    String name = variable.label();
    Span span = requireNonNull(variable.span());
    String hint = hintForKeyword(name, span);
    if (hint == null && span.start() == statement.span().start()) {
      hint = OtherNotations.hintForOpening(statement.span());
    }
    if (hint == null && isDefinedInComment(name, span.file())) {
      hint = "the line that would define it starts with #, and so is a comment";
    }
    Hint found = hint != null ? new Hint(hint) : oneLetterNames.hintFor(variable, isDefined);
    if (found != null || name.length() == 1 || checked++ > MAX_CHECKED) {
      return found;
    }
    String meant = knownNameLike(name, span);
    return meant == null ? null : new Hint("did you mean '" + meant + "'?");
  }

  /** For a word that other languages reserve. */
  private static @Nullable String hintForKeyword(String name, Span span) {
    return switch (name) {
      case "then" -> OtherNotations.hintForConditional(span);
      case "lambda" ->
          requireNonNullElse(OtherNotations.hintAt(span), "a function is written λx. body");
      case "define", "defun" -> "a definition is name = term, with no parentheses around it";
      case "where" -> "there is no where; write let name = term in body";
      default -> null;
    };
  }

  private boolean isDefinedInComment(String name, SourceFile file) {
    if (definedInComments == null) {
      definedInComments = HashLines.namesDefinedIn(file);
    }
    return definedInComments.contains(name);
  }

  private @Nullable String knownNameLike(String name, Span span) {
    if (known == null) {
      known = knownNames.get();
    }
    for (String candidate : known) {
      if (candidate.equalsIgnoreCase(name) || isOneEditAway(name, candidate)) {
        return candidate;
      }
    }
    // A word such as plus is fine as a mere symbol, as in foldr plus zero. If it is applied to a
    // number, the writer expected it to be defined.
    String rest =
        span.file()
            .text()
            .substring(span.end(), Math.min(span.end() + 2, span.file().text().length()));
    String synonym = rest.matches(" \\d") ? Synonyms.of(name) : null;
    return synonym != null && known.contains(synonym) ? synonym : null;
  }

  private static boolean isOneEditAway(String a, String b) {
    return Math.max(a.length(), b.length()) >= SHORTEST_MISSPELLED && Spelling.isOneEditAway(a, b);
  }
}
