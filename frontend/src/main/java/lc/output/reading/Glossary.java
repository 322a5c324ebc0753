package lc.output.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.reasoning.stepper.Stepper;
import lc.syntax.linker.Prelude;
import lc.term.Definition;
import lc.term.Numeral;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import org.jspecify.annotations.Nullable;

/** The names that are in scope, by the normal forms that they stand for. */
public final class Glossary {
  // A definition whose normal form takes more steps or nodes than this is left out of the glossary.
  private static final int MAX_STEPS = 300;
  private static final int MAX_NODES = 2000;

  private record Entry(String name, Definition definition, Term folded) {}

  private final Map<String, Definition> visible;

  /**
   * The entries by the hash of their shape, with the user's own definitions first. It is filled
   * when it is first needed.
   */
  private @Nullable Map<Integer, List<Entry>> entries;

  private final Map<String, Boolean> areUsual = new HashMap<>();

  final Constructors constructors;

  private final boolean definesNumerals;

  public Glossary(Map<String, Definition> visible) {
    this.definesNumerals = visible.keySet().stream().anyMatch(Numeral::isNumeral);
    this.visible = visible;
    this.constructors = new Constructors(visible);
  }

  public boolean definesNumerals() {
    return definesNumerals;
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
    Term own = foldedNormalForm(definition, Budget.none());
    return own != null && Terms.alphaEqual(own, Prelude.get(name).term(), Budget.none());
  }

  /** The name of a definition that equals a closed term, as {@link Shapes} has folded it. */
  @Nullable String nameOf(Term folded, Budget budget) {
    for (Entry entry : entries(budget).getOrDefault(folded.shapeHash(), List.of())) {
      if (Terms.alphaEqual(entry.folded(), folded, Budget.none())) {
        return entry.name();
      }
    }
    return null;
  }

  private Map<Integer, List<Entry>> entries(Budget asker) {
    if (entries == null) {
      Map<Integer, List<Entry>> found = new HashMap<>();
      // The names are kept for later results, so they must not depend on who asked first.
      Budget budget = asker.untimed().forSideWork(SideWork.ALL_NAMES);
      for (Map.Entry<String, Definition> named : visible.entrySet()) {
        Definition definition = named.getValue();
        Term folded = foldedNormalForm(definition, budget);
        if (folded != null) {
          List<Entry> alike = found.computeIfAbsent(folded.shapeHash(), _ -> new ArrayList<>());
          int place = alike.size();
          while (!definition.isPermanent()
              && place > 0
              && alike.get(place - 1).definition().isPermanent()) {
            place--;
          }
          alike.add(place, new Entry(named.getKey(), definition, folded));
        }
      }
      entries = found;
    }
    return entries;
  }

  private static @Nullable Term foldedNormalForm(Definition definition, Budget budget) {
    return budget.isUsedUp()
        ? null
        : budget.attempt(
            SideWork.NAME,
            side -> {
              Term normal = Stepper.normalForm(definition.term(), MAX_STEPS, side);
              return Terms.hasAtMost(MAX_NODES, normal) ? new Shapes(side).fold(normal) : null;
            });
  }
}
