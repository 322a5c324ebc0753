package lc.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import lc.runtime.EntryPoint;
import lc.runtime.Value;

/** What the compiler has made of one {@link Code}: its constant values and specialized roots. */
public final class SpecializationCache {
  private static final int MAX_CONSTANTS = 64;

  private final Code code;
  private final Map<List<Value>, Value> constants = HashMap.newHashMap(1);
  private final Map<Object, EntryPoint> roots = HashMap.newHashMap(1);

  SpecializationCache(Code code) {
    this.code = code;
  }

  /** The value with these fields. It is the same object each time, so roots can be keyed on it. */
  public synchronized Value constant(List<Value> fields) {
    Value constant = fields.isEmpty() ? code.closed() : constants.get(fields);
    if (constant == null) {
      constant = Value.of(code, fields.toArray(new Value[0]));
      if (constants.size() < MAX_CONSTANTS) {
        constants.put(fields, constant);
      }
    }
    return constant;
  }

  public synchronized boolean hasRoot(Object purpose) {
    return roots.containsKey(purpose);
  }

  /** The root for this purpose, which is made the first time. */
  public synchronized EntryPoint root(Object purpose, Supplier<EntryPoint> create) {
    EntryPoint root = roots.get(purpose);
    if (root == null) {
      root = create.get();
      roots.put(purpose, root);
    }
    return root;
  }

  public synchronized int rootCount() {
    return roots.size();
  }
}
