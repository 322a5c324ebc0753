package lc.term;

import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** A bound variable: index 0 means the nearest enclosing λ. */
public final class Variable extends Term {
  private static final Variable[] COMMON = new Variable[64];

  static {
    for (int i = 0; i < COMMON.length; i++) {
      COMMON[i] = new Variable(i, null);
    }
  }

  public Variable(int index, @Nullable Span span) {
    super(index + 1, 0, index + 1, span);
  }

  public static Variable of(int index) {
    return index < COMMON.length ? COMMON[index] : new Variable(index, null);
  }

  public int index() {
    return reach() - 1;
  }
}
