package lc.polyglot.context;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import lc.runtime.values.Native;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/**
 * The values that one context has put into code. On a shared engine that code outlives the context,
 * so when the context closes, these values let go of the host's objects.
 */
public final class HostConstants {
  private final Set<Value> values = Collections.newSetFromMap(new WeakHashMap<>());

  public void add(Value constant) {
    values.add(constant);
  }

  public void release() {
    Set<Value> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    ArrayDeque<Value> todo = new ArrayDeque<>(values);
    Consumer<@Nullable Object> visit =
        part -> {
          if (part instanceof Native function) {
            function.release();
          } else if (part instanceof Value value && seen.add(value)) {
            todo.push(value);
          }
        };
    while (!todo.isEmpty()) {
      todo.pop().forEachPlace(visit);
    }
  }
}
