package lc.term;

import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** A name that no λ binds: unresolved until it is linked, an inert symbol afterwards. */
public final class Free extends Term {
  private final String name;

  public Free(String name, @Nullable Span span) {
    super(0, HAS_NAMES, name.hashCode(), span);
    this.name = name;
  }

  @Override
  public String label() {
    return name;
  }
}
