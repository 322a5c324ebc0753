package lc.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import lc.runtime.trampoline.GlobalThunks;
import lc.runtime.values.Value;
import lc.syntax.linker.Namespace;
import lc.term.Definition;
import lc.term.Opaque;
import lc.term.Terms;
import lc.term.limits.Footprint;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The data of definitions that no name leads to any longer, and of others like them that they use.
 */
record ReplacedDefinitions(List<Definition> definitions, GlobalThunks thunks) implements Footprint {
  static ReplacedDefinitions among(
      List<Definition> replaced, Namespace names, GlobalThunks thunks) {
    List<Definition> found = new ArrayList<>();
    Set<Definition> seen = new HashSet<>();
    ArrayDeque<Definition> todo = new ArrayDeque<>(replaced);
    while (!todo.isEmpty()) {
      Definition next = todo.pop();
      if (!next.isPermanent() && names.find(next.name()) != next && seen.add(next)) {
        found.add(next);
        todo.addAll(Terms.references(next.term()));
      }
    }
    return new ReplacedDefinitions(found, thunks);
  }

  /**
   * An estimate for the literals in the definitions: one value for each character of their text.
   */
  @Override
  public long ownBytes() {
    long bytes = 0;
    for (Definition definition : definitions) {
      Span span = definition.span();
      bytes += span == null ? 0 : (long) Value.BYTES * (span.end() - span.start());
    }
    return bytes;
  }

  @Override
  public void forEachPart(Consumer<@Nullable Object> action) {
    for (Definition definition : definitions) {
      thunks.forEachOf(definition, action);
      action.accept(definition.term() instanceof Opaque opaque ? opaque.value() : null);
    }
  }
}
