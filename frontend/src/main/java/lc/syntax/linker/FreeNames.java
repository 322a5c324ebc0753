package lc.syntax.linker;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import lc.syntax.parser.Letters;
import lc.syntax.parser.Rules;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Definition;
import lc.term.Encodings;
import lc.term.Free;
import lc.term.Numeral;
import lc.term.Term;
import lc.term.Terms;
import lc.term.source.Diagnostic;
import lc.term.source.Span;
import lc.term.source.Spelling;
import org.jspecify.annotations.Nullable;

/** Tells a free variable that was meant from one that is a slip. */
public final class FreeNames {
  /** A shorter name is one edit away from too many others, unless it is plainly a function. */
  private static final int SHORTEST_MISSPELLED = 4;

  /** Each check looks at all known names, so a source with endless free names stops checking. */
  private static final int MAX_CHECKED = 400;

  private final Supplier<Set<String>> knownNames;
  private final Predicate<String> isDefined;
  private final Predicate<String> isHidden;
  private final List<Definition> definitions;
  private final Set<String> reported = new HashSet<>();
  private @Nullable Set<String> known;
  private @Nullable Set<String> parameters;
  private int checked;

  /**
   * {@code isHidden} tells the names that an error may have hidden, or that are errors themselves.
   */
  FreeNames(
      Supplier<Set<String>> knownNames,
      Predicate<String> isDefined,
      Predicate<String> isHidden,
      List<Definition> definitions) {
    this.knownNames = knownNames;
    this.isDefined = isDefined;
    this.isHidden = isHidden;
    this.definitions = definitions;
  }

  boolean isDefined(String name) {
    return isDefined.test(name);
  }

  void markReported(String name) {
    reported.add(name);
  }

  /** Null if the variable looks intended, or has been warned of. {@code argument} is its first. */
  @Nullable Diagnostic warningFor(
      Free variable, List<Abstraction> binders, @Nullable Term argument, boolean isInDefinition) {
    String name = variable.label();
    boolean isPlain = name.length() == 1 && binders.isEmpty() && !isInDefinition;
    if (isPlain || reported.contains(name) || isHidden.test(name) || checked++ > MAX_CHECKED) {
      return null;
    }
    Diagnostic found =
        findingFor(name, requireNonNull(variable.span()), binders, argument, isInDefinition);
    if (found == null) {
      return null;
    }
    reported.add(name);
    return new Diagnostic(
        "'" + name + "' is a free variable", variable.span(), List.of(), found.hint());
  }

  private @Nullable Diagnostic findingFor(
      String name,
      Span span,
      List<Abstraction> binders,
      @Nullable Term argument,
      boolean isInDefinition) {
    boolean isWord = name.codePointCount(0, name.length()) > 1;
    Diagnostic byText = isWord ? Rules.on("free", span, name, "") : null;
    if (byText != null) {
      return byText;
    }
    // A word is fine as a mere symbol. Applied to a number, or to a definition's parameter, it was
    // meant to do something.
    boolean isApplied =
        isWord
            && argument != null
            && ((isInDefinition && argument.reach() > 0) || isData(argument));
    Abstraction row = Letters.unusedRowWith(name, binders);
    String text = span.file().text();
    if (text.contains("#")
        && Pattern.compile(
                "(?m)^#(?:(?:define|def|let)\\s+)?"
                    + Pattern.quote(name)
                    + "\\s*(?::?=|\\(?[λ\\\\])")
            .matcher(text)
            .find()) {
      return Rules.on("defined-in-comment", span, name, "");
    } else if (row != null && Letters.of(name).size() == 1) {
      return Rules.on("letter-of-parameter", span, row.name(), Letters.apart(row.name()));
    } else if (isWord
        && Letters.seemsRow(
            name, binders, row != null || text.startsWith(")", span.start() - 1), isDefined)) {
      return Rules.on("row-of-letters", span, name, Letters.apart(name));
    }
    String meant = meantBy(name, binders, isApplied);
    if (meant != null) {
      return Rules.on("misspelled", span, name, meant);
    } else if (isInDefinition && parameters().contains(name)) {
      return Rules.on("bound-elsewhere", span, name, "");
    }
    return isApplied ? Rules.on("applied", span, name, "") : null;
  }

  private static boolean isData(Term argument) {
    Term last = argument;
    while (last instanceof Application call) {
      last = call.argument();
    }
    return last instanceof Numeral || (Encodings.isLiteral(last) && last.hasFolded());
  }

  private @Nullable String meantBy(String name, List<Abstraction> binders, boolean isApplied) {
    for (Abstraction binder : binders.reversed()) {
      if (Letters.plain(binder.name()).equals(Letters.plain(name))
          || isMisspelling(name, binder.name(), false)) {
        return binder.name();
      }
    }
    if (name.length() == 1) {
      return null;
    }
    known = known == null ? knownNames.get() : known;
    String synonym = isApplied ? Rules.synonymOf(name) : null;
    String meant = synonym != null && known.contains(synonym) ? synonym : null;
    for (String candidate : known) {
      if (isMisspelling(name, candidate, isApplied)
          && (meant == null || (candidate.startsWith(name) && !meant.equals(synonym)))) {
        meant = candidate;
      }
    }
    return meant;
  }

  private static boolean isMisspelling(String name, String candidate, boolean mayBeShort) {
    return (name.length() > 1 && candidate.equalsIgnoreCase(name))
        || ((Math.max(name.length(), candidate.length()) >= SHORTEST_MISSPELLED
                || (mayBeShort && candidate.length() > 2))
            && Spelling.isOneEditAway(name, candidate));
  }

  /** The names that the λs in the source's definitions bind. */
  private Set<String> parameters() {
    if (parameters == null) {
      Set<String> names = new HashSet<>();
      for (Definition definition : definitions) {
        Terms.walk(
            definition.term(),
            term -> {
              if (term instanceof Abstraction binder && !Encodings.isLiteral(term)) {
                names.add(binder.name());
              }
              return !Encodings.isLiteral(term);
            });
      }
      parameters = names;
    }
    return parameters;
  }

  /**
   * Explains a result of the wrong shape by a word of the program that has no definition. Null if
   * no such word {@code isInResult}. A single letter is taken to be meant as a free variable.
   */
  public static @Nullable String hintForUndefined(
      Term program, Predicate<String> isInResult, boolean hasPrelude) {
    List<String> undefined =
        Terms.freeNames(program).stream()
            .filter(name -> name.length() > 1 && isInResult.test(name))
            .toList();
    for (String word : hasPrelude ? undefined : List.<String>of()) {
      String synonym = Rules.synonymOf(word);
      if (synonym != null) {
        return "'" + word + "' is not defined; did you mean '" + synonym + "'?";
      }
    }
    return undefined.isEmpty() ? null : "'" + undefined.getFirst() + "' is not defined";
  }
}
