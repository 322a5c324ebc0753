package lc.term;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a term as a tree, each before its parts. Unlike {@link Terms#walk} it calls nothing
 * back, which counts where a million small terms are measured or written.
 */
public final class Nodes {
  private @Nullable Term next;

  /** The arguments that are still to come, the nearest last. */
  private Term[] later = new Term[8];

  private int laterCount;

  public Nodes(Term root) {
    next = root;
  }

  /** The next node, or null after the last. */
  public @Nullable Term next() {
    Term node = next;
    if (node instanceof Application application) {
      if (laterCount == later.length) {
        later = Arrays.copyOf(later, 2 * laterCount);
      }
      later[laterCount++] = application.argument();
      next = application.function();
    } else if (node instanceof Abstraction abstraction) {
      next = abstraction.body();
    } else {
      next = laterCount == 0 ? null : later[--laterCount];
    }
    return node;
  }
}
