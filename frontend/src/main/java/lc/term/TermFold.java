package lc.term;

import org.jspecify.annotations.Nullable;

/**
 * Computes a result for a term from the results for its parts, left to right, at any depth.
 *
 * @param <R> the result for each subterm
 */
public abstract class TermFold<R> {
  /**
   * The result for a term that stands under {@code depth} binders, or null to fold its parts. It
   * must not be null for a leaf.
   */
  protected abstract @Nullable R enter(Term term, int depth);

  protected abstract R abstraction(Abstraction term, R body, int depth);

  protected abstract R application(Application term, R function, R argument);

  /** A term whose parts are being folded. */
  private static final class Open<R> {
    final Term term;
    final @Nullable Open<R> parent;
    @Nullable R function;

    Open(Term term, @Nullable Open<R> parent) {
      this.term = term;
      this.parent = parent;
    }
  }

  public final R fold(Term root) {
    Open<R> open = null;
    Term next = root;
    int depth = 0;
    while (true) {
      R result = enter(next, depth);
      if (result == null) {
        open = new Open<>(next, open);
        if (next instanceof Abstraction abstraction) {
          next = abstraction.body();
          depth++;
        } else {
          next = ((Application) next).function();
        }
        continue;
      }
      for (; open != null; open = open.parent) {
        if (open.term instanceof Abstraction abstraction) {
          result = abstraction(abstraction, result, --depth);
        } else if (open.function != null) {
          result = application((Application) open.term, open.function, result);
        } else {
          break;
        }
      }
      if (open == null) {
        return result;
      }
      open.function = result;
      next = ((Application) open.term).argument();
    }
  }
}
