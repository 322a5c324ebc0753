package lc.compiler.specializer;

import java.util.List;
import lc.runtime.firsttier.Code;
import lc.runtime.values.Value;
import org.jspecify.annotations.Nullable;

/** What the specializer has in place of a value. */
sealed interface Symbolic {
  /** A value that is known now. */
  final class Constant implements Symbolic {
    final Value value;

    Constant(Value value) {
      this.value = value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Constant constant && constant.value == value;
    }

    @Override
    public int hashCode() {
      return value.hashCode();
    }
  }

  /** A value that will be in a frame slot. */
  final class Slot implements Symbolic {
    final int index;
    final boolean mayBeThunk;

    Slot(int index, boolean mayBeThunk) {
      this.index = index;
      this.mayBeThunk = mayBeThunk;
    }
  }

  /** A closure, thunk or neutral term that is made only if it escapes. */
  final class Virtual implements Symbolic {
    final Code code;
    final List<Symbolic> fields;

    /** Whether it was written in the body that uses it, as the branches of a case are. */
    final boolean isLocal;

    Virtual(Code code, List<Symbolic> fields, boolean isLocal) {
      this.code = code;
      this.fields = fields;
      this.isLocal = isLocal;
    }
  }
}
