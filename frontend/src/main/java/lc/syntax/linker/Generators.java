package lc.syntax.linker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.FixedPoints;
import lc.term.ListLiteral;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import org.jspecify.annotations.Nullable;

/** Finds the generators in a term: the functions whose fixed point Z takes. */
final class Generators {
  /** An argument of Z or of a let, with what is done with it under all its names. */
  private static final class Argument {
    final Application use;
    boolean isGivenToZ;
    boolean hasOtherUse;

    Argument(Application use) {
      this.use = use;
    }
  }

  /** A subterm under {@code depth} λs. For the λ of a let, {@code bound} is what it binds. */
  private record Part(Term term, int depth, @Nullable Argument bound) {}

  private final ArrayDeque<Part> todo = new ArrayDeque<>();

  /** By de Bruijn level; null for a parameter, whose value the text does not show. */
  private final List<@Nullable Argument> scope = new ArrayList<>();

  private final List<Argument> givenToZ = new ArrayList<>();

  private Generators() {}

  /** The applications in a term whose argument only Z receives, on the spot or through lets. */
  static List<Application> in(Term root) {
    Generators search = new Generators();
    search.todo.push(new Part(root, 0, null));
    while (!search.todo.isEmpty()) {
      search.visit(search.todo.pop());
    }
    List<Application> found = new ArrayList<>();
    for (Argument argument : search.givenToZ) {
      if (!argument.hasOtherUse) {
        found.add(argument.use);
      }
    }
    return found;
  }

  private void visit(Part part) {
    int depth = part.depth();
    while (scope.size() > depth) {
      scope.removeLast();
    }
    if (part.term() instanceof Application call) {
      if (isZ(call.function())) {
        Argument generator = argumentOf(call, depth);
        if (generator != null && !generator.isGivenToZ) {
          generator.isGivenToZ = true;
          givenToZ.add(generator);
        }
      } else if (call.function() instanceof Abstraction let && !(let instanceof ListLiteral)) {
        Argument bound = argumentOf(call, depth);
        todo.push(new Part(let, depth, bound));
      } else {
        todo.push(new Part(call.argument(), depth, null));
        todo.push(new Part(call.function(), depth, null));
      }
    } else if (part.term() instanceof Abstraction binder && !(binder instanceof ListLiteral)) {
      scope.add(part.bound());
      todo.push(new Part(binder.body(), depth + 1, null));
    } else if (part.term() instanceof Variable use) {
      Argument bound = boundTo(use);
      if (bound != null) {
        bound.hasOtherUse = true;
      }
    }
  }

  /**
   * What an application passes. For a variable, that is what the variable is bound to. Any other
   * argument is new, and is queued to be visited.
   */
  private @Nullable Argument argumentOf(Application call, int depth) {
    if (call.argument() instanceof Variable alias) {
      return boundTo(alias);
    }
    todo.push(new Part(call.argument(), depth, null));
    return new Argument(call);
  }

  /**
   * Whether a function is certain to be Z. In a binary term one variable node can stand in many
   * places and mean Z in only some, so a variable with no source position never counts.
   */
  private boolean isZ(Term function) {
    Argument bound =
        function instanceof Variable name && name.span() != null ? boundTo(name) : null;
    return FixedPoints.isZ(Terms.unfolded(bound == null ? function : bound.use.argument()));
  }

  private @Nullable Argument boundTo(Variable variable) {
    int level = scope.size() - 1 - variable.index();
    return level < 0 ? null : scope.get(level);
  }
}
