package lc.syntax.linker;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lc.term.Definition;
import lc.term.Reference;
import lc.term.Terms;

/** Which of one source's definitions mention which. Earlier sources cannot mention them. */
final class DefinitionGraph {
  private final List<Definition> definitions;
  private final Map<Definition, Set<Definition>> uses = new HashMap<>();
  private final Map<Definition, List<Definition>> usedBy = new HashMap<>();

  DefinitionGraph(List<Definition> definitions) {
    this.definitions = definitions;
    for (Definition definition : definitions) {
      usedBy.put(definition, new ArrayList<>());
    }
    for (Definition definition : definitions) {
      Set<Definition> used = Terms.references(definition.term());
      used.retainAll(usedBy.keySet());
      uses.put(definition, used);
      for (Definition other : used) {
        requireNonNull(usedBy.get(other)).add(definition);
      }
    }
  }

  /** Marks the definitions that lie on a cycle, by Kosaraju's two searches, then other aliases. */
  void markRecursionAndAliases() {
    List<Definition> finished = Terms.usedFirst(definitions, it -> requireNonNull(uses.get(it)));
    Set<Definition> placed = new HashSet<>();
    for (Definition definition : finished.reversed()) {
      List<Definition> component = spread(List.of(definition), placed);
      if (component.size() > 1 || requireNonNull(uses.get(definition)).contains(definition)) {
        component.forEach(Definition::markRecursive);
      }
    }
    for (Definition definition : finished) {
      if (!definition.isRecursive() && definition.term() instanceof Reference named) {
        definition.markAliasOf(named.definition());
      }
    }
  }

  /** These definitions, and all that lead to them. */
  Set<Definition> dependentsOf(Set<Definition> used) {
    return new HashSet<>(spread(used, new HashSet<>()));
  }

  private List<Definition> spread(Collection<Definition> starts, Set<Definition> seen) {
    List<Definition> found = new ArrayList<>();
    ArrayDeque<Definition> todo = new ArrayDeque<>(starts);
    while (!todo.isEmpty()) {
      Definition next = todo.pop();
      if (seen.add(next)) {
        found.add(next);
        todo.addAll(requireNonNull(usedBy.get(next)));
      }
    }
    return found;
  }
}
