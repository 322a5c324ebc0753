package lc.compiler.specializer;

import static java.util.Objects.requireNonNull;

import lc.runtime.firsttier.Code;
import org.jspecify.annotations.Nullable;

/** The specializer's stack of {@link Pending} work. A copy shares its entries. */
final class WorkStack {
  private @Nullable Pending top;

  WorkStack(@Nullable Pending top) {
    this.top = top;
  }

  @Nullable Pending top() {
    return top;
  }

  /** The entry under the top {@code count}, or null if there are no more. */
  @Nullable Pending below(int count) {
    Pending pending = top;
    for (int i = 0; i < count; i++) {
      pending = requireNonNull(pending).below();
    }
    return pending;
  }

  Symbolic valueAt(int index) {
    return requireNonNull(below(index)).value();
  }

  void push(Pending.Role role, Symbolic value, History history, @Nullable Code caller) {
    top = new Pending(role, value, history, caller, top);
  }

  void pop(int count) {
    top = below(count);
  }

  /** Changes what the top entry asks for, and keeps where it came from. */
  void replaceTop(Pending.Role role, Symbolic value) {
    Pending old = requireNonNull(top);
    top = new Pending(role, value, old.history(), old.caller(), old.below());
  }
}
