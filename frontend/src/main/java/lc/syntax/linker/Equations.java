package lc.syntax.linker;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lc.syntax.parser.Statement;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Definition;
import lc.term.Numeral;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Notices an equation that was meant as a question. {@code not true = false} is read as a new
 * definition of {@code not}, with a parameter that happens to be called {@code true}.
 */
final class Equations {
  private Equations() {}

  /**
   * Null if the definition looks intended.
   *
   * @param meaning gives what a name meant before this statement, or null
   */
  static @Nullable Diagnostic warningFor(
      Statement.Define define, Function<String, @Nullable Definition> meaning) {
    List<Abstraction> parameters = new ArrayList<>();
    Term body = define.term();
    for (; parameters.size() < define.parameterCount(); body = parameters.getLast().body()) {
      parameters.add((Abstraction) body);
    }
    if (!lookLikePatterns(parameters) && !lookLikeArguments(define, parameters, meaning)) {
      return null;
    }
    return new Diagnostic(
        "this defines '%s', with '%s' as a parameter"
            .formatted(define.name(), parameters.getFirst().name()),
        define.span(),
        "definitions do not match patterns; to compare two terms, write ==");
  }

  /**
   * Whether a parameter is named like a numeral, or two have the same name. That suggests an
   * attempt at pattern matching.
   */
  private static boolean lookLikePatterns(List<Abstraction> parameters) {
    Set<String> names = new HashSet<>();
    for (Abstraction parameter : parameters) {
      String name = parameter.name();
      if (Numeral.isNumeral(name) || (!name.startsWith("_") && !names.add(name))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Parameters are often called after definitions, as in {@code cons head tail = …}. So that is
   * only suspect if the function is a known one, and makes no real use of them.
   */
  private static boolean lookLikeArguments(
      Statement.Define define,
      List<Abstraction> parameters,
      Function<String, @Nullable Definition> meaning) {
    List<Abstraction> named = new ArrayList<>();
    for (Abstraction parameter : parameters) {
      if (!isVariableName(parameter.name()) && meaning.apply(parameter.name()) != null) {
        named.add(parameter);
      }
    }
    Definition replaced = named.isEmpty() ? null : meaning.apply(define.name());
    if (replaced == null) {
      return false;
    }
    boolean restatesIt =
        (named.size() < parameters.size()
                || named.stream().anyMatch(parameter -> parameter.name().equals(define.name())))
            && Terms.alphaEqual(define.term(), replaced.term(), Budget.none());
    Term body = parameters.getLast().body();
    Term head = body;
    while (head instanceof Application call) {
      head = call.function();
    }
    return !restatesIt
        && (body instanceof Variable
            || define.name().equals(head.label())
            || !named.stream().allMatch(Abstraction::usesParameter));
  }

  private static boolean isVariableName(String name) {
    return name.length() == 1 && Character.isLowerCase(name.charAt(0));
  }
}
