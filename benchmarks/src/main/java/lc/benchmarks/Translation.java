package lc.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Definition;
import lc.term.Numeral;
import lc.term.Reference;
import lc.term.Term;
import lc.term.TermFold;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Writes a workload in a peer's language, λ for λ. Its definitions become the peer's, evaluated
 * once; the last statement becomes a function, so that each run does its work again.
 */
abstract class Translation extends TermFold<String> {
  final Workload workload;
  private final Map<Definition, String> names = new HashMap<>();
  private final StringBuilder definitions = new StringBuilder();

  Translation(Workload workload) {
    this.workload = workload;
  }

  /** A small nursery stays in the cache and is quick to touch; a large one is seldom collected. */
  static List<Contender.Command> forEachNursery(IntFunction<Contender.Command> ofMebibytes) {
    return List.of(ofMebibytes.apply(8), ofMebibytes.apply(256));
  }

  abstract String lambda(String parameter, String body);

  abstract String apply(Application term, String function, String argument);

  abstract String define(String name, Term term, String value);

  private static String numeral(long count) {
    return "(numeral " + count + ")";
  }

  /** The peer's runtime, with the workload put in for its placeholders. */
  final String program(String runtimeResource) throws IOException {
    List<String> terms = workload.terms().stream().map(this::fold).toList();
    try (InputStream in = requireNonNull(Translation.class.getResourceAsStream(runtimeResource))) {
      return new String(in.readAllBytes(), UTF_8)
          .replace("$RESULT", workload.result())
          .replace("$MODE", workload.isLazy() ? "lazy" : "strict")
          .replace("$NEUTRALS", workload.needsNeutrals() ? "1" : "0")
          .replace("$DEFINITIONS", definitions)
          .replace("$LEFT", terms.getFirst())
          .replace("$RIGHT", workload.result().equals("equal") ? terms.getLast() : numeral(0));
    }
  }

  @Override
  protected final @Nullable String enter(Term term, int depth) {
    return switch (term) {
      case Variable variable -> "v" + (depth - 1 - variable.index());
      case Numeral numeral -> numeral(numeral.count());
      case Reference reference -> nameOf(reference.definition());
      default -> null;
    };
  }

  @Override
  protected final String abstraction(Abstraction term, String body, int depth) {
    return lambda("v" + depth, body);
  }

  @Override
  protected final String application(Application term, String function, String argument) {
    return apply(term, function, argument);
  }

  private String nameOf(Definition definition) {
    String name = names.get(definition);
    if (name == null) {
      name = "d" + names.size();
      names.put(definition, name);
      String value = fold(definition.term());
      definitions.append(define(name, definition.term(), value)).append('\n');
    }
    return name;
  }
}
