package lc.term;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A map that does not keep its definitions alive. A {@code WeakHashMap} would, because the values
 * here mention their keys. So each value is stored inside its definition, and goes when that does.
 * It serves one thread at a time.
 *
 * @param <V> what it holds for a definition
 */
public final class DefinitionMap<V> {
  /**
   * The values for the prelude's definitions. Those live as long as the JVM, so a value that was
   * stored in one would never be freed.
   */
  private final Map<Definition, V> ofPermanent = new HashMap<>();

  private final Set<Definition> others = Collections.newSetFromMap(new WeakHashMap<>());

  @SuppressWarnings("unchecked") // Only this map puts anything under itself.
  public @Nullable V get(Definition definition) {
    return definition.isPermanent()
        ? ofPermanent.get(definition)
        : (V) definition.attachments.get(this);
  }

  public void put(Definition definition, V value) {
    if (definition.isPermanent()) {
      ofPermanent.put(definition, value);
    } else {
      definition.attachments.put(this, value);
      others.add(definition);
    }
  }

  public void remove(Definition definition) {
    ofPermanent.remove(definition);
    definition.attachments.remove(this);
    others.remove(definition);
  }

  public List<V> values() {
    return definitions().stream().map(definition -> requireNonNull(get(definition))).toList();
  }

  public void removeIf(Predicate<V> isUnwanted) {
    for (Definition definition : definitions()) {
      if (isUnwanted.test(requireNonNull(get(definition)))) {
        remove(definition);
      }
    }
  }

  private List<Definition> definitions() {
    List<Definition> all = new ArrayList<>(ofPermanent.keySet());
    others.forEach(all::add);
    return all;
  }
}
