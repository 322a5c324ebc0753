package lc.compiler;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lc.runtime.Code;
import org.jspecify.annotations.Nullable;

/** What is known about symbolic values on one path through a root. */
final class Facts {
  /** A better name for a value: a thunk's result, a constant, or the slot it was allocated in. */
  private final IdentityHashMap<Symbolic, Symbolic> aliases;

  private final IdentityHashMap<Symbolic, Code> codes;

  /** The fields of values that are in slots. */
  private final Map<Symbolic, List<Symbolic>> contents;

  Facts() {
    aliases = new IdentityHashMap<>(4);
    codes = new IdentityHashMap<>(4);
    contents = new LinkedHashMap<>();
  }

  Facts(Facts known) {
    aliases = new IdentityHashMap<>(known.aliases);
    codes = new IdentityHashMap<>(known.codes);
    contents = new LinkedHashMap<>(known.contents);
  }

  Symbolic resolve(Symbolic value) {
    Symbolic best = value;
    for (Symbolic next = aliases.get(best); next != null; next = aliases.get(best)) {
      best = next;
    }
    return best;
  }

  @Nullable Code codeOf(Symbolic resolved) {
    if (resolved instanceof Symbolic.Constant constant) {
      return constant.value.code();
    }
    return resolved instanceof Symbolic.Virtual virtual ? virtual.code : codes.get(resolved);
  }

  boolean isEvaluated(Symbolic value) {
    Symbolic resolved = resolve(value);
    return resolved instanceof Symbolic.Slot slot
        ? !slot.mayBeThunk
        : !requireNonNull(codeOf(resolved)).isThunk();
  }

  void learnAlias(Symbolic value, Symbolic better) {
    aliases.put(value, better);
  }

  void learnCode(Symbolic.Slot slot, Code code) {
    if (code.isLambda() && code.size() == 0) {
      aliases.put(slot, new Symbolic.Constant(code.versions().closed()));
    } else {
      codes.put(slot, code);
    }
  }

  void learnFields(Symbolic slot, List<Symbolic> fields) {
    contents.put(slot, fields);
  }

  @Nullable List<Symbolic> fieldsOf(Symbolic slot) {
    return contents.get(slot);
  }

  /** A slot that already holds an equal closure. */
  @Nullable Symbolic slotHolding(Code code, List<Symbolic> fields) {
    for (Map.Entry<Symbolic, List<Symbolic>> known : contents.entrySet()) {
      if (codes.get(known.getKey()) == code && known.getValue().equals(fields)) {
        return known.getKey();
      }
    }
    return null;
  }

  /** After a call, only what the stack names is sure to be in its slot. */
  void forgetFields() {
    contents.clear();
  }

  /** Everything that the pending work can still use, in a fixed order. */
  Set<Symbolic> reachableFrom(@Nullable Pending stack) {
    Set<Symbolic> reached = new LinkedHashSet<>();
    for (Pending pending = stack; pending != null; pending = pending.below()) {
      if (pending.role() == Pending.Role.UPDATE) {
        // Its result will replace it, so its fields are not needed on its account.
        reached.add(pending.value());
      } else {
        reach(pending.value(), reached);
      }
    }
    return reached;
  }

  private void reach(Symbolic value, Set<Symbolic> reached) {
    Symbolic resolved = resolve(value);
    if (reached.add(resolved) && resolved instanceof Symbolic.Virtual virtual) {
      for (Symbolic field : virtual.fields) {
        reach(field, reached);
      }
    }
  }
}
