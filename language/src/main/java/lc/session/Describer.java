package lc.session;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import lc.compiler.CompiledTerm;
import lc.engine.Decoder;
import lc.engine.Evaluator;
import lc.limits.Limits;
import lc.program.Namespace;
import lc.source.LcException;
import lc.stepper.Stepper;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Definition;
import lc.term.Encodings;
import lc.term.Expansion;
import lc.term.Numeral;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/** Says what a result is, where a small budget can find out: data, or a definition's equal. */
final class Describer {
  private static final Duration TIME = Duration.ofMillis(500);
  private static final int MAX_RESULT_NODES = 100_000;
  private static final int MAX_STEPS_FOR_A_DEFINITION = 300;
  private static final int MAX_NAMES = 4;
  private static final int MAX_LIST_LENGTH = 200;

  private final Evaluator evaluator;
  private final Limits limits;
  private final Map<Definition, Optional<Term>> normalForms = new HashMap<>();

  Describer(Evaluator evaluator, Limits limits) {
    this.evaluator = evaluator;
    this.limits = limits;
  }

  List<String> meaningsOf(Term result, Namespace names) {
    if (result instanceof Numeral numeral && numeral.count() > MAX_RESULT_NODES) {
      return List.of(numeral.label());
    }
    Term normal = result;
    if (!result.isNormal()) {
      if (!isSmall(result)) {
        return List.of();
      }
      normal = evaluator.smallNormalForm(evaluator.compile(result, true).start(), TIME);
    }
    if (normal == null) {
      CompiledTerm strict = evaluator.compile(result, false);
      Long number =
          evaluator.attempt(
              TIME, machine -> new Decoder(strict.target(), machine).number(strict.start()));
      return number == null ? List.of() : List.of(number.toString());
    }
    Set<String> meanings = new LinkedHashSet<>();
    if (isSame(normal, Encodings.TRUE) || isSame(normal, Encodings.FALSE)) {
      meanings.add(Boolean.toString(isSame(normal, Encodings.TRUE)));
    }
    String data = dataOf(normal, 2);
    if (data != null) {
      meanings.add(data);
    }
    meanings.addAll(namesOf(normal, names));
    return List.copyOf(meanings);
  }

  private static boolean isSmall(Term term) {
    int[] nodes = {0};
    Terms.walk(term, _ -> ++nodes[0] <= MAX_RESULT_NODES);
    return nodes[0] <= MAX_RESULT_NODES;
  }

  /** A numeral's number, or a short list of such things. */
  private @Nullable String dataOf(Term normal, int listDepth) {
    if (!(normal instanceof Abstraction outer)) {
      return null;
    } else if (outer.body() instanceof Abstraction inner) {
      long count = 0;
      Term rest = inner.body();
      for (; rest instanceof Application next && isVariable(next.function(), 1); count++) {
        rest = next.argument();
      }
      return isVariable(rest, 0) ? Long.toString(count) : null;
    }
    StringJoiner elements = new StringJoiner(", ", "[", "]");
    Term rest = normal;
    while (listDepth > 0
        && elements.length() < MAX_LIST_LENGTH
        && rest instanceof Abstraction cell
        && cell.body() instanceof Application withTail
        && withTail.function() instanceof Application withHead
        && isVariable(withHead.function(), 0)) {
      Term head = withHead.argument();
      String element = isSame(head, Encodings.TRUE) ? "true" : dataOf(head, listDepth - 1);
      if (element == null) {
        return null;
      }
      elements.add(element);
      rest = withTail.argument();
    }
    return isSame(rest, Encodings.FALSE) ? elements.toString() : null;
  }

  private List<String> namesOf(Term normal, Namespace names) {
    Limits budget = limits.forSideTask(TIME);
    List<String> equals = new ArrayList<>();
    for (Definition definition : names.visible().values()) {
      Optional<Term> known = normalForms.computeIfAbsent(definition, d -> normalFormOf(d, budget));
      if (equals.size() < MAX_NAMES && known.isPresent() && isSame(normal, known.get())) {
        equals.add(definition.name());
      }
    }
    return equals;
  }

  private static Optional<Term> normalFormOf(Definition definition, Limits budget) {
    Stepper stepper = new Stepper(definition.term(), Strategy.NORMAL, true, budget);
    try {
      for (; stepper.findRedex(); stepper.contract()) {
        if (stepper.steps() == MAX_STEPS_FOR_A_DEFINITION) {
          return Optional.empty();
        }
      }
      return Optional.of(Expansion.of(stepper.result(), budget));
    } catch (LcException e) {
      return Optional.empty();
    }
  }

  private boolean isSame(Term a, Term b) {
    return Terms.alphaEqual(a, b, limits);
  }

  private static boolean isVariable(Term term, int index) {
    return term instanceof Variable variable && variable.index() == index;
  }
}
