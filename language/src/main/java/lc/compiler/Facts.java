package lc.compiler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lc.runtime.Code;
import org.jspecify.annotations.Nullable;

/**
 * What is known about symbolic values on one path through a root. Fuel keeps paths short, so facts
 * are plain lists, which every branch shares with its trunk.
 */
final class Facts {
  private record Fact<T>(Symbolic subject, T value, @Nullable Fact<T> older) {}

  /** A better name for a value: a thunk's result, a constant, or the slot it was allocated in. */
  private @Nullable Fact<Symbolic> aliases;

  private @Nullable Fact<Code> codes;

  /** The fields of values that are in slots. */
  private @Nullable Fact<List<Symbolic>> contents;

  Facts() {}

  Facts(Facts known) {
    aliases = known.aliases;
    codes = known.codes;
    contents = known.contents;
  }

  private static <T> @Nullable T find(@Nullable Fact<T> facts, Symbolic subject) {
    for (Fact<T> fact = facts; fact != null; fact = fact.older) {
      if (fact.subject == subject) {
        return fact.value;
      }
    }
    return null;
  }

  Symbolic resolve(Symbolic value) {
    Symbolic better = value instanceof Symbolic.Constant ? null : find(aliases, value);
    return better == null ? value : resolve(better);
  }

  @Nullable Code codeOf(Symbolic resolved) {
    if (resolved instanceof Symbolic.Constant constant) {
      return constant.value.code();
    }
    return resolved instanceof Symbolic.Virtual virtual ? virtual.code : find(codes, resolved);
  }

  boolean isEvaluated(Symbolic value) {
    Symbolic resolved = resolve(value);
    return resolved instanceof Symbolic.Slot slot
        ? !slot.mayBeThunk
        : !requireNonNull(codeOf(resolved)).isThunk();
  }

  void learnAlias(Symbolic value, Symbolic better) {
    aliases = new Fact<>(value, better, aliases);
  }

  void learnCode(Symbolic.Slot slot, Code code) {
    if (code.isLambda() && code.size() == 0) {
      learnAlias(slot, new Symbolic.Constant(code.versions().closed()));
    } else {
      codes = new Fact<>(slot, code, codes);
    }
  }

  void learnFields(Symbolic slot, List<Symbolic> fields) {
    contents = new Fact<>(slot, fields, contents);
  }

  @Nullable List<Symbolic> fieldsOf(Symbolic slot) {
    return find(contents, slot);
  }

  /** A slot that already holds an equal closure. */
  @Nullable Symbolic slotHolding(Code code, List<Symbolic> fields) {
    for (Fact<List<Symbolic>> known = contents; known != null; known = known.older) {
      if (known.value.equals(fields) && find(codes, known.subject) == code) {
        return known.subject;
      }
    }
    return null;
  }

  /** After a call, only what the stack names is sure to be in its slot. */
  void forgetFields() {
    contents = null;
  }

  /** The slots and virtual values that the pending work can still use. */
  List<Symbolic> reachableFrom(@Nullable Pending stack) {
    List<Symbolic> reached = new ArrayList<>();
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

  private void reach(Symbolic value, List<Symbolic> reached) {
    Symbolic resolved = resolve(value);
    if (resolved instanceof Symbolic.Constant || reached.contains(resolved)) {
      return;
    }
    reached.add(resolved);
    if (resolved instanceof Symbolic.Virtual virtual) {
      for (Symbolic field : virtual.fields) {
        reach(field, reached);
      }
    }
  }
}
