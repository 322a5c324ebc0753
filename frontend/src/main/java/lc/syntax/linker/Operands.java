package lc.syntax.linker;

import java.util.List;
import java.util.Set;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Encodings;
import lc.term.Reference;
import lc.term.Term;
import lc.term.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Notices a string or list that is given to the prelude's arithmetic. Nothing in the calculus
 * refuses that: it only gives nonsense, or takes for ever.
 */
final class Operands {
  private static final Set<String> UNARY = Set.of("succ", "pred", "iszero");
  private static final Set<String> BINARY =
      Set.of(
          "add", "sub", "mul", "pow", "div", "mod", "divmod", "min", "max", "eq", "lt", "leq", "gt",
          "geq", "range");

  /** The functions of the prelude that give a list, by how many arguments they take. */
  private static final List<Set<String>> LIST_MAKERS =
      List.of(
          Set.of(),
          Set.of("reverse"),
          Set.of("cons", "map", "filter", "append", "take", "drop", "range"));

  private Operands() {}

  /** For the application of a function to one more argument; null if that looks right. */
  static @Nullable Diagnostic warningFor(Term function, Term argument) {
    String name = preludeName(function instanceof Application call ? call.function() : function);
    boolean wantsNumber =
        BINARY.contains(name) || (UNARY.contains(name) && function instanceof Reference);
    String kind = wantsNumber ? kindOf(argument) : null;
    boolean isReported =
        kind != null && function instanceof Application call && kindOf(call.argument()) != null;
    if (kind == null || isReported) {
      return null;
    }
    String hint =
        switch (name) {
          case "eq" -> "to compare any two terms, write a == b";
          case "add" -> "append joins two lists or strings, and sum adds up a list";
          case "iszero" -> "isnil tells whether a list or string is empty";
          default ->
              kind.equals("string")
                  ? "a string is the list of its characters' codes; head gives the first"
                  : "square brackets make a list; group with parentheses";
        };
    return new Diagnostic(
        "'" + name + "' takes numerals, and this is a " + kind, argument.span(), hint);
  }

  /** "string" or "list", if the text of a term shows that it is one and not empty; else null. */
  private static @Nullable String kindOf(Term operand) {
    Term term =
        operand instanceof Reference use && use.definition().isDefined()
            ? use.definition().term()
            : operand;
    if (Encodings.isLiteral(term) && ((Abstraction) term).body() instanceof Application) {
      return Encodings.isString(term) ? "string" : "list";
    }
    int arguments = 0;
    for (; term instanceof Application call; term = call.function()) {
      arguments++;
    }
    return arguments < LIST_MAKERS.size() && LIST_MAKERS.get(arguments).contains(preludeName(term))
        ? "list"
        : null;
  }

  /** Empty for any term but a name of the prelude. */
  private static String preludeName(Term term) {
    return term instanceof Reference use && use.definition().isPermanent() ? use.label() : "";
  }
}
