package lc.syntax.linker;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lc.syntax.parser.Letters;
import lc.syntax.parser.Rules;
import lc.syntax.parser.Statement;
import lc.syntax.parser.Syntax;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Definition;
import lc.term.Encodings;
import lc.term.Free;
import lc.term.ListLiteral;
import lc.term.Nodes;
import lc.term.Numeral;
import lc.term.Reference;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.Diagnostic;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Looks at linked statements for likely slips. It only makes findings; {@link Rules} has the words.
 */
final class Lint {
  private static final int MAX_WARNINGS = 100;

  /** So many nodes and names are looked at in one source. A larger one has been generated. */
  private static final int MAX_EFFORT = 300_000;

  /** The prelude's functions that give a list, by how many arguments they take. */
  private static final List<Set<String>> LIST_MAKERS =
      List.of(
          Set.of(),
          Set.of("reverse"),
          Set.of("cons", "map", "filter", "append", "take", "drop", "range"));

  /** A class of its own, so that other notations do not wait for the pattern to compile. */
  private static final class Words {
    static final Pattern PATTERN = Pattern.compile("(?<![\\w\\\\λ])[a-zA-Z]{2,}(\\s*:?=(?![=>]))?");
  }

  private final SourceFile file;
  private final Syntax syntax;
  private final List<Diagnostic> warnings = new ArrayList<>();

  /** The λs around the term that is being looked at. */
  private final List<Abstraction> binders = new ArrayList<>();

  /** What each free variable that is still to be looked at is applied to. */
  private final IdentityHashMap<Term, Term> firstArguments = new IdentityHashMap<>();

  private final FreeNames freeNames;
  private int effortLeft = MAX_EFFORT;

  Lint(SourceFile file, Syntax syntax, FreeNames freeNames) {
    this.file = file;
    this.syntax = syntax;
    this.freeNames = freeNames;
  }

  /** The warnings for a source's statements, in the order of its text. */
  List<Diagnostic> review(List<Statement> statements, boolean isWhole) {
    for (Statement statement : statements) {
      Span span = statement.span();
      if (effortLeft > 0 && !(statement instanceof Statement.Unreadable)) {
        reviewText(span);
        if (statement instanceof Statement.Define define) {
          reviewUse(define, statements);
          walk(define.term(), true);
        } else if (statement instanceof Statement.Evaluate(Numeral numeral, _)
            && span.text().startsWith("00")) {
          find("numeral", span, numeral.label(), "");
        }
        statement.terms().forEach(term -> walk(term, false));
      }
    }
    String text = file.text();
    for (int at = text.indexOf('#'); at >= 0 && effortLeft-- > 0; at = text.indexOf('#', at + 1)) {
      if (file.startsLine(at)) {
        Span line = new Span(file, at, at + 1);
        if (!find("comment", line, "", "")
            && isWhole
            && statements.isEmpty()
            && warnings.isEmpty()) {
          find("only-comments", line, "", "");
        }
      }
    }
    // Comparator's own factories make a class at run time, which no start-up cache holds.
    warnings.sort((a, b) -> requireNonNull(a.span()).start() - requireNonNull(b.span()).start());
    return warnings;
  }

  private boolean find(String finding, @Nullable Span place, String word, String more) {
    return add(place == null ? null : Rules.on(finding, place, word, more));
  }

  private boolean add(@Nullable Diagnostic warning) {
    return warning != null && warnings.size() < MAX_WARNINGS && warnings.add(warning);
  }

  private void reviewText(Span statement) {
    int before = statement.start() - 1;
    while (before >= 0 && file.text().charAt(before) == ' ') {
      before--;
    }
    if (file.text().startsWith(";", before) && file.startsLine(before)) {
      find("semicolon", new Span(file, before, before + 1), "", "");
    }
    if (syntax == Syntax.COMPACT) {
      for (Matcher words = Words.PATTERN.matcher(statement.text()); words.find(); ) {
        String word = words.group().replaceAll("\\W", "");
        if (freeNames.isDefined(word)
            || (words.group(1) != null
                && file.text().indexOf(word) != file.text().lastIndexOf(word))) {
          int start = statement.start() + words.start();
          find("split", new Span(file, start, start + word.length()), word, Letters.apart(word));
        }
      }
    }
  }

  private void reviewUse(Statement.Define define, List<Statement> statements) {
    for (Abstraction parameter : define.parameters()) {
      if (parameter.name().equals("where") && !parameter.usesParameter()) {
        find("where", define.span(), define.name(), "");
      }
    }
    Diagnostic ifUnused =
        define.parameterCount() == 0
            ? null
            : Rules.on(
                "unused", define.span(), define.name(), ((Abstraction) define.term()).name());
    if (ifUnused != null
        && statements.stream()
            .flatMap(other -> other.writtenTerms().stream())
            .allMatch(term -> leafCalled(define.name(), term) == null)) {
      add(ifUnused);
    }
  }

  private @Nullable Term leafCalled(String name, Term root) {
    return Terms.find(root, _ -> effortLeft-- > 0, term -> name.equals(term.label()));
  }

  /**
   * Notices a definition that was meant as a question, such as {@code not true = false}. Parameters
   * are often called after definitions, so that is only suspect if a known function makes no real
   * use of them.
   *
   * @param meaning gives what a name meant before this statement, or null
   */
  void reviewEquation(Statement.Define define, Function<String, @Nullable Definition> meaning) {
    Definition replaced = define.parameterCount() == 0 ? null : meaning.apply(define.name());
    Set<String> names = new HashSet<>();
    boolean hasPatterns = false;
    List<Abstraction> known = new ArrayList<>();
    Term body = define.term();
    for (Abstraction parameter : define.parameters()) {
      body = parameter.body();
      String name = parameter.name();
      hasPatterns |= Numeral.isNumeral(name) || (!names.add(name) && !name.startsWith("_"));
      if (replaced != null
          && (name.length() > 1 || !Character.isLowerCase(name.charAt(0)))
          && meaning.apply(name) != null) {
        known.add(parameter);
      }
    }

    boolean restates =
        replaced != null
            && (known.size() < define.parameterCount() || names.contains(define.name()))
            && Terms.alphaEqual(define.term(), replaced.term(), Budget.none());
    if (hasPatterns
        || (!known.isEmpty()
            && !restates
            && (body instanceof Variable
                || define.name().equals(Terms.spine(body).getFirst().label())
                || !known.stream().allMatch(Abstraction::usesParameter)))) {
      find("equation", define.span(), define.name(), ((Abstraction) define.term()).name());
    }
  }

  private void walk(Term root, boolean isInDefinition) {
    Nodes nodes = new Nodes(root);
    for (Term term = nodes.next(); term != null && effortLeft-- > 0; term = nodes.next()) {
      binders.subList(nodes.depth(), binders.size()).clear();
      if (term instanceof Abstraction binder) {
        binders.add(binder);
        reviewAbstraction(binder);
      } else if (term instanceof Application call) {
        reviewApplication(call);
      } else if (term instanceof Free variable) {
        effortLeft -= nodes.depth();
        add(
            freeNames.warningFor(
                variable, binders, firstArguments.remove(variable), isInDefinition));
      }
    }
  }

  private void reviewAbstraction(Abstraction binder) {
    if (binder.name().length() > 1
        && binder.body() instanceof Variable same
        && same.index() == 0
        && Letters.isUsualRow(binder.name())) {
      find("identity", binder.span(), binder.name(), Letters.apart(binder.name()));
    } else if (loneElementOf(binder.body()) instanceof Abstraction) {
      find("list", binder.body().span(), "", "");
    }
  }

  private void reviewApplication(Application call) {
    Term function = call.function();
    Term argument = call.argument();
    Term element = loneElementOf(function);
    if (function instanceof Free) {
      firstArguments.put(function, argument);
    } else if (element != null) {
      // A list is rightly applied to what takes a head and a tail.
      boolean isSelector =
          argument instanceof Reference
              || (argument instanceof Abstraction selector
                  && selector.body() instanceof Abstraction);
      if (element instanceof Abstraction || !isSelector) {
        find("applied-list", function.span(), "", "");
      }
    } else if (function instanceof Abstraction let && Objects.equals(let.span(), call.span())) {
      Term own = leafCalled(let.name(), argument);
      if (own != null
          && !(own instanceof Reference use && !use.definition().isPermanent())
          && !(own instanceof Numeral)) {
        find("own-name", own.span(), let.name(), "");
        freeNames.markReported(let.name());
      } else if (let.name().equals("rec")
          && argument instanceof Abstraction
          && !let.usesParameter()) {
        find("let", call.span(), let.name(), "");
      }
    }
    String name = preludeName(function instanceof Application inner ? inner.function() : function);
    String kind = name.isEmpty() ? null : kindOf(argument);
    boolean isOperand =
        !(function instanceof Application inner
            && (List.of("succ", "pred", "iszero").contains(name)
                || kindOf(inner.argument()) != null));
    if (!(kind != null && isOperand && find("operand", argument.span(), name, kind))
        && loneElementOf(argument) != null
        && !Objects.equals(call.span(), argument.span())) {
      find("list", argument.span(), "", "");
    }
  }

  /** For {@code [element]}, that element, if it is an application or a λ; else null. */
  private static @Nullable Term loneElementOf(Term term) {
    if (term instanceof Abstraction cell
        && !(term instanceof ListLiteral)
        && cell.body() instanceof Application both
        && both.argument() instanceof Abstraction nil
        && nil.body() instanceof Abstraction
        && Encodings.isLiteral(term)) {
      Term element = ((Application) both.function()).argument();
      return element instanceof Application
              || (element instanceof Abstraction && !Encodings.isLiteral(element))
          ? element
          : null;
    }
    return null;
  }

  /** "string" or "list", if the text of a term shows that it is one and not empty; else null. */
  private static @Nullable String kindOf(Term operand) {
    Term term = operand instanceof Reference use ? use.definition().term() : operand;
    if (Encodings.isLiteral(term) && ((Abstraction) term).body() instanceof Application) {
      return Encodings.isString(term) ? "string" : "list";
    }
    List<Term> spine = Terms.spine(term);
    return spine.size() <= LIST_MAKERS.size()
            && LIST_MAKERS.get(spine.size() - 1).contains(preludeName(spine.getFirst()))
        ? "list"
        : null;
  }

  /** Empty for any term but a name of the prelude. */
  private static String preludeName(Term term) {
    return term instanceof Reference use && use.definition().isPermanent() ? use.label() : "";
  }
}
