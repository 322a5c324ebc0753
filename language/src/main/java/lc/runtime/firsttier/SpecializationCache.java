package lc.runtime.firsttier;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lc.runtime.values.EntryPoint;
import lc.runtime.values.Value;

/** What the compiler has made of one {@link Code}: its constant values and specialized roots. */
public final class SpecializationCache {
  private static final int MAX_CONSTANTS = 64;

  private final Code code;

  /**
   * The constants are held weakly. Cold code makes them too, and they must not outlive the
   * definitions that it came from.
   */
  private final List<WeakReference<Value>> constants = new ArrayList<>();

  private final Map<Object, EntryPoint> roots = HashMap.newHashMap(1);

  SpecializationCache(Code code) {
    this.code = code;
  }

  /** The value with these fields. It is the same object each time, so roots can be keyed on it. */
  public synchronized Value constant(List<Value> fields) {
    if (fields.isEmpty()) {
      return code.closed();
    }
    for (int i = constants.size() - 1; i >= 0; i--) {
      Value known = constants.get(i).get();
      if (known == null) {
        constants.remove(i);
      } else if (hasFields(known, fields)) {
        return known;
      }
    }
    Value constant = Value.of(code, fields.toArray(new Value[0]));
    if (constants.size() < MAX_CONSTANTS) {
      constants.add(new WeakReference<>(constant));
    }
    return constant;
  }

  private static boolean hasFields(Value value, List<Value> fields) {
    for (int i = 0; i < fields.size(); i++) {
      if (value.field(i) != fields.get(i)) {
        return false;
      }
    }
    return true;
  }

  public synchronized boolean hasRoot(Object purpose) {
    return roots.containsKey(purpose);
  }

  /** The root for this purpose, which is made the first time. */
  public synchronized EntryPoint root(Object purpose, Supplier<EntryPoint> create) {
    EntryPoint root = roots.get(purpose);
    if (root == null) {
      code.backend().specializedCodes().add(code);
      root = create.get();
      roots.put(purpose, root);
    }
    return root;
  }

  public synchronized int rootCount() {
    return roots.size();
  }
}
