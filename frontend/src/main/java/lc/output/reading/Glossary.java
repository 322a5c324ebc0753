package lc.output.reading;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.reasoning.stepper.Stepper;
import lc.syntax.linker.Prelude;
import lc.term.Definition;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Limits;
import lc.term.limits.MemoryLimit;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** The names that are in scope, by the normal forms that they stand for. */
public final class Glossary {
  // A definition whose normal form takes more steps or nodes than this is left out of the glossary.
  private static final int MAX_STEPS = 300;
  private static final int MAX_NODES = 2000;
  private static final Duration TIME_FOR_ALL = Duration.ofSeconds(2);

  /** Refuses to write out a large numeral. */
  private static final MemoryLimit LITTLE_MEMORY =
      new MemoryLimit() {
        @Override
        public long maxBytes() {
          return (long) MAX_NODES * Term.BYTES;
        }

        @Override
        public LcException reached() {
          return MemoryLimit.NONE.reached();
        }
      };

  private record Entry(Definition definition, Term folded) {}

  private final Map<String, Definition> visible;

  /**
   * The entries by the hash of their shape, with the user's own definitions first. It is filled
   * when it is first needed.
   */
  private @Nullable Map<Integer, List<Entry>> entries;

  private final Map<String, Boolean> areUsual = new HashMap<>();

  public Glossary(Map<String, Definition> visible) {
    this.visible = visible;
  }

  boolean defines(String name) {
    return visible.containsKey(name);
  }

  /** Whether the name means what it does in the prelude. */
  boolean hasUsual(String name) {
    return areUsual.computeIfAbsent(name, this::meansTheUsual);
  }

  private boolean meansTheUsual(String name) {
    Definition definition = visible.get(name);
    if (definition == null || definition.isPermanent()) {
      return definition != null;
    }
    Term own = foldedNormalForm(definition, new Limits(TIME_FOR_ALL, LITTLE_MEMORY));
    return own != null && Terms.alphaEqual(own, Prelude.get(name).term(), Limits.none());
  }

  /**
   * The first of the user's definitions that is this very term, down to the names of its binders.
   * The term is {@code λx. λy. x} or {@code λx. λy. y}, which can mean many things, so its names
   * are the only clue.
   */
  @Nullable String nameWrittenAs(Term choice) {
    for (Definition definition : visible.values()) {
      if (!definition.isPermanent()
          && Terms.alphaEqual(definition.term(), choice, Limits.none())
          && Shapes.haveSameBinders(definition.term(), choice)) {
        return definition.name();
      }
    }
    return null;
  }

  /** The name of a definition that equals a closed term, as {@link Shapes} has folded it. */
  @Nullable String nameOf(Term folded) {
    for (Entry entry : entries().getOrDefault(folded.shapeHash(), List.of())) {
      if (Terms.alphaEqual(entry.folded(), folded, Limits.none())) {
        return entry.definition().name();
      }
    }
    return null;
  }

  private Map<Integer, List<Entry>> entries() {
    if (entries == null) {
      entries = new HashMap<>();
      Limits limits = new Limits(TIME_FOR_ALL, LITTLE_MEMORY);
      for (Definition definition : visible.values()) {
        Term folded = foldedNormalForm(definition, limits);
        if (folded != null) {
          List<Entry> alike = entries.computeIfAbsent(folded.shapeHash(), _ -> new ArrayList<>());
          int place = alike.size();
          while (!definition.isPermanent()
              && place > 0
              && alike.get(place - 1).definition().isPermanent()) {
            place--;
          }
          alike.add(place, new Entry(definition, folded));
        }
      }
    }
    return entries;
  }

  private static @Nullable Term foldedNormalForm(Definition definition, Limits limits) {
    try {
      limits.check();
      Term normal = Stepper.normalForm(definition.term(), MAX_STEPS, limits);
      return Terms.hasAtMost(MAX_NODES, normal) ? new Shapes(limits).fold(normal) : null;
    } catch (LcException tooMuchWork) {
      return null;
    }
  }
}
