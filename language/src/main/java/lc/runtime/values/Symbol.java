package lc.runtime.values;

import java.util.Objects;
import lc.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The Java part of a variable with no value: a free one, or one that stands in for a parameter
 * under its λ.
 */
public final class Symbol {
  private final @Nullable Term free;
  private final int level;

  public Symbol(@Nullable Term free, int level) {
    this.free = free;
    this.level = level;
  }

  /** The free variable that it is; null if it stands in for a parameter. */
  public @Nullable Term free() {
    return free;
  }

  /** For a parameter, how many λs are around its own. */
  public int level() {
    return level;
  }

  @Override
  public String toString() {
    return free != null ? String.valueOf(free.label()) : "<variable " + (level + 1) + ">";
  }

  public boolean isSameVariable(Symbol other) {
    return (free == null || other.free == null)
        ? this == other
        : Objects.equals(free.label(), other.free.label());
  }
}
