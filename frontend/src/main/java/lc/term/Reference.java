package lc.term;

import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** A use of a definition. */
public final class Reference extends Term {
  private final Definition definition;

  public Reference(Definition definition, @Nullable Span span) {
    super(0, HAS_NAMES | HAS_FOLDED | HAS_WEAK_WORK, definition.name().hashCode(), span);
    this.definition = definition;
  }

  public Definition definition() {
    return definition;
  }

  @Override
  public String label() {
    return definition.label();
  }
}
