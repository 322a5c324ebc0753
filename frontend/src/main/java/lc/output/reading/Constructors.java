package lc.output.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.term.Abstraction;
import lc.term.Definition;
import lc.term.Term;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The user's definitions that only hand their arguments to one of several cases, as {@code Cons h t
 * n c = c h t} does. Those of different types often are the same term, so the names of the cases
 * are the only clue to which is meant.
 */
final class Constructors {
  private record Constructor(String name, List<String> cases) {}

  private final Map<List<Integer>, List<Constructor>> byShape = new HashMap<>();

  Constructors(Map<String, Definition> visible) {
    visible.forEach(
        (name, definition) -> {
          if (!definition.isPermanent()) {
            add(name, definition.term());
          }
        });
  }

  private void add(String name, Term term) {
    List<String> binders = new ArrayList<>();
    Term body = term;
    for (; body instanceof Abstraction binder; body = binder.body()) {
      binders.add(binder.name());
    }
    Shapes.Selection use = Shapes.Selection.ofBody(body);
    int fields = use == null ? 0 : use.fields().size();
    int cases = binders.size() - fields;
    if (use == null || use.chosen() >= cases) {
      return;
    }
    for (int i = 0; i < fields; i++) {
      if (!(use.fields().get(i) instanceof Variable field
          && field.index() == binders.size() - 1 - i)) {
        return;
      }
    }
    byShape
        .computeIfAbsent(List.of(cases, use.chosen(), fields), _ -> new ArrayList<>())
        .add(new Constructor(name, binders.subList(fields, binders.size())));
  }

  /** The first that fits a term, and has its names for the cases; null if there is none. */
  @Nullable String writtenAs(Term term, Shapes.Selection shape) {
    List<String> cases = new ArrayList<>();
    for (Term rest = term; cases.size() < shape.cases(); rest = ((Abstraction) rest).body()) {
      cases.add(((Abstraction) rest).name());
    }
    for (Constructor constructor : fitting(shape)) {
      if (constructor.cases().equals(cases)) {
        return constructor.name();
      }
    }
    return null;
  }

  /** The same or, failing that, the first that fits under any names. */
  @Nullable String nameOf(Term term, Shapes.Selection shape) {
    if (fitting(shape).isEmpty()) {
      return null;
    }
    String exact = writtenAs(term, shape);
    return exact != null ? exact : fitting(shape).getFirst().name();
  }

  private List<Constructor> fitting(Shapes.Selection shape) {
    return byShape.getOrDefault(
        List.of(shape.cases(), shape.chosen(), shape.fields().size()), List.of());
  }
}
