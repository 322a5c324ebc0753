package lc.reasoning.types;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lc.syntax.notation.TextSink;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Definition;
import lc.term.Numeral;
import lc.term.Reference;
import lc.term.Term;
import lc.term.TermFold;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the principal simple type of one term or definition. Each application gives an equation,
 * and each use of a definition gets a fresh copy of that definition's type.
 */
public final class Inference extends TermFold<Integer> {
  /**
   * A bound on the nodes that are copied for uses of definitions. Each definition can square the
   * size of a type, so a few lines could otherwise fill the memory.
   */
  private static final int MAX_COPIED_NODES = 2_000_000;

  private static final int MAX_TYPE_LENGTH = 20_000_000;
  private static final int MAX_LENGTH_IN_MESSAGE = 200;

  /** Two types that must be equal, for the sake of a term. */
  private record Equation(int left, int right, Term cause) {}

  /** What all inferences for one term share. */
  private static final class Known {
    final Map<Definition, Inference> definitions = new HashMap<>();
    int copiedNodes;
  }

  private final Known known;
  private final boolean ascii;
  private final Budget budget;
  private final TypeGraph graph = new TypeGraph();
  private final List<Equation> equations = new ArrayList<>();
  private final List<Integer> parameters = new ArrayList<>();

  /** A free variable has one type throughout, also inside definitions. */
  private final Map<String, Integer> freeVariables = new LinkedHashMap<>();

  private int type;
  private int[] nodes = {};

  private Inference(Known known, boolean ascii, Budget budget) {
    this.known = known;
    this.ascii = ascii;
    this.budget = budget;
  }

  /** The type as text. Throws if the term has none, or if it is too large. */
  public static String typeOf(Term term, boolean ascii, Budget budget) {
    Known known = new Known();
    for (Definition definition : Terms.usedFirst(Terms.references(term), Inference::usedBy)) {
      try {
        known.definitions.put(
            definition, new Inference(known, ascii, budget).solve(definition.term()));
      } catch (LcException e) {
        throw e.kind() == LcException.Kind.PROGRAM
            ? e.withHint("the term uses '" + definition.name() + "', which has no type")
            : e;
      }
    }
    Inference whole = new Inference(known, ascii, budget).solve(term);
    TextSink.Excerpt text = new TypeWriter(whole.graph, ascii).write(whole.type, MAX_TYPE_LENGTH);
    if (!text.isWhole()) {
      throw tooLarge();
    }
    return text.text();
  }

  private static Set<Definition> usedBy(Definition user) {
    if (user.isRecursive()) {
      throw LcException.program(
              "the term has no simple type: '" + user.name() + "' is recursive",
              "a term with a simple type always has a normal form, so no recursion has one")
          .at(user.span());
    }
    return Terms.references(user.term());
  }

  private static LcException tooLarge() {
    return LcException.limit(
        "the type is too large to write",
        "a type can grow exponentially with its term; ask for the type of a part");
  }

  private Inference solve(Term term) {
    type = fold(term);
    if (!isSolvable(equations.size())) {
      throw failure();
    }
    nodes =
        requireNonNull(
            graph.partsFirst(
                IntStream.concat(
                        IntStream.of(type),
                        freeVariables.values().stream().mapToInt(Integer::intValue))
                    .toArray()));
    return this;
  }

  private boolean isSolvable(int count) {
    graph.separate();
    for (Equation equation : equations.subList(0, count)) {
      budget.poll();
      graph.unify(equation.left(), equation.right());
    }
    return !graph.hasCycle();
  }

  /** Finds the first equation that cannot be solved, by halving. */
  private LcException failure() {
    int solvable = 0;
    for (int unsolvable = equations.size(); unsolvable - solvable > 1; ) {
      int middle = (solvable + unsolvable) >>> 1;
      if (isSolvable(middle)) {
        solvable = middle;
      } else {
        unsolvable = middle;
      }
    }
    isSolvable(solvable);
    Equation equation = equations.get(solvable);
    int[] clash = requireNonNull(graph.clashOf(equation.left(), equation.right()));
    TypeWriter writer = new TypeWriter(graph, ascii);
    String needed =
        writer.write(clash[0], MAX_LENGTH_IN_MESSAGE).text()
            + " = "
            + writer.write(clash[1], MAX_LENGTH_IN_MESSAGE).text();
    return LcException.program(
            "the term has no simple type: this needs " + needed, "no type is a part of itself")
        .at(equation.cause().span());
  }

  @Override
  protected @Nullable Integer enter(Term term, int depth) {
    budget.poll();
    if (term instanceof Variable variable) {
      return parameters.get(parameters.size() - 1 - variable.index());
    } else if (term instanceof Reference use) {
      return copyOf(requireNonNull(known.definitions.get(use.definition())), use);
    } else if (term instanceof Numeral numeral) {
      // All numerals from 2 on have the same type, so a large one need not be written out.
      return fold(Numeral.of(Math.min(2, numeral.count())).unfold(budget));
    } else if (term instanceof Abstraction) {
      parameters.add(graph.variable());
    }
    return term.label() == null ? null : freeVariable(term.label());
  }

  @Override
  protected Integer abstraction(Abstraction term, Integer body, int depth) {
    return graph.arrow(parameters.removeLast(), body);
  }

  @Override
  protected Integer application(Application term, Integer function, Integer argument) {
    int result = graph.variable();
    equations.add(new Equation(function, graph.arrow(argument, result), term));
    return result;
  }

  private int freeVariable(String name) {
    return freeVariables.computeIfAbsent(name, _ -> graph.variable());
  }

  private int copyOf(Inference solved, Reference use) {
    known.copiedNodes += solved.nodes.length;
    if (known.copiedNodes > MAX_COPIED_NODES) {
      throw tooLarge();
    }
    TypeGraph from = solved.graph;
    Map<Integer, Integer> copies = new HashMap<>();
    IntUnaryOperator copy = node -> requireNonNull(copies.get(from.find(node)));
    for (int node : solved.nodes) {
      copies.put(
          node,
          from.isVariable(node)
              ? graph.variable()
              : graph.arrow(
                  copy.applyAsInt(from.parameterOf(node)), copy.applyAsInt(from.resultOf(node))));
    }
    solved.freeVariables.forEach(
        (name, node) ->
            equations.add(new Equation(freeVariable(name), copy.applyAsInt(node), use)));
    return copy.applyAsInt(solved.type);
  }
}
