package lc.compiler.specializer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import org.jspecify.annotations.Nullable;

/** The variables of one body: the closure itself, what it captured, and its parameter. */
record Scope(Code code, Symbolic self, List<Symbolic> fields, @Nullable Symbolic parameter) {
  /** The variable at a level that the body itself binds. */
  Symbolic own(int level) {
    return level == body().parameterLevel() ? requireNonNull(parameter) : self;
  }

  Body body() {
    return code.body();
  }
}
