package lc.compiler.specializer;

import java.util.ArrayList;
import java.util.List;
import lc.runtime.firsttier.Code;
import lc.runtime.values.Value;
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
      return constant.value.info().isThunk() ? null : Code.of(constant.value);
    }
    return resolved instanceof Symbolic.Virtual virtual ? virtual.code : find(codes, resolved);
  }

  boolean isEvaluated(Symbolic value) {
    Symbolic resolved = resolve(value);
    return resolved instanceof Symbolic.Slot slot
        ? !slot.mayBeThunk
        : resolved instanceof Symbolic.Virtual virtual
            ? !virtual.code.isThunk()
            : codeOf(resolved) != null;
  }

  void learnAlias(Symbolic value, Symbolic better) {
    aliases = new Fact<>(value, better, aliases);
  }

  void learnCode(Symbolic.Slot slot, Code code) {
    if (code.isLambda() && code.size() == 0) {
      learnConstant(slot, code.closed());
    } else {
      codes = new Fact<>(slot, code, codes);
    }
  }

  /**
   * Learns that a slot holds a constant. A closure whose fields have all become known is then a
   * constant too. That is how hot code finds out that a function which it was passed, such as what
   * Z makes of a definition, is always the same.
   */
  private void learnConstant(Symbolic slot, Value constant) {
    learnAlias(slot, new Symbolic.Constant(constant));
    for (Fact<List<Symbolic>> known = contents; known != null; known = known.older) {
      Code code = find(codes, known.subject);
      if (code == null
          || !CodeShapes.isWorthSpecializingFor(code)
          || resolve(known.subject) != known.subject) {
        continue;
      }
      List<Value> fields = new ArrayList<>();
      for (Symbolic field : known.value) {
        if (resolve(field) instanceof Symbolic.Constant found) {
          fields.add(found.value);
        }
      }
      if (fields.size() == known.value.size()) {
        learnConstant(known.subject, code.specializations().constant(fields));
      }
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

  /**
   * Forgets which slots hold the fields of which values. A call may unwind the stack, and only the
   * slots that the pending work names are saved.
   */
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

  /**
   * The values that the branches of a case may use, and that must so stay alive. The known fields
   * of a value are among them if the value is in use, or if it could be reused in place of building
   * an equal one. All other known fields are forgotten.
   */
  List<Symbolic> narrowTo(Symbolic scrutinee, @Nullable Pending stack) {
    List<Symbolic> reached = reachableFrom(stack);
    reach(scrutinee, reached);
    Fact<List<Symbolic>> kept = null;
    for (Fact<List<Symbolic>> known = contents; known != null; known = known.older) {
      if (reached.contains(known.subject) || allAmong(known.value, reached)) {
        kept = new Fact<>(known.subject, known.value, kept);
        reach(known.subject, reached);
        for (Symbolic field : known.value) {
          reach(field, reached);
        }
      }
    }
    contents = kept;
    return reached;
  }

  private boolean allAmong(List<Symbolic> values, List<Symbolic> reached) {
    for (Symbolic value : values) {
      if (!(resolve(value) instanceof Symbolic.Constant) && !reached.contains(resolve(value))) {
        return false;
      }
    }
    return true;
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
