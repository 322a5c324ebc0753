package lc.term;

import org.jspecify.annotations.Nullable;

/**
 * Builds terms that have no places, and hands out a recent one again where it is the very same. A
 * compiler that inlines its library repeats it many times over, and the copies then take no memory.
 * The cache is small and forgets, which only loses sharing.
 */
public final class RecentTerms {
  private static final int MAX_SIZE = 1 << 16;

  private final @Nullable Term[] cache;

  /** Creates a cache for about so many nodes. */
  public RecentTerms(int nodes) {
    cache = new Term[Integer.highestOneBit(Math.min(MAX_SIZE, nodes) | 1)];
  }

  /** {@code λname. body}, where the name is the same object for the same {@code depth}. */
  @SuppressWarnings("ReferenceEquality")
  public Term abstraction(String name, Term body, int depth) {
    int place = placeOf(Abstraction.hashOver(body.shapeHash()), depth);
    if (cache[place] instanceof Abstraction known && known.body() == body && known.name() == name) {
      return known;
    }
    return remember(place, new Abstraction(name, body, null));
  }

  public Term application(Term function, Term argument, int depth) {
    int place = placeOf(Application.hashOver(function.shapeHash(), argument.shapeHash()), depth);
    if (cache[place] instanceof Application known
        && known.function() == function
        && known.argument() == argument) {
      return known;
    }
    return remember(place, new Application(function, argument, null));
  }

  private Term remember(int place, Term term) {
    cache[place] = term;
    return term;
  }

  /** Terms of one shape have other names at another depth, and must not push each other out. */
  private int placeOf(int shapeHash, int depth) {
    return (((shapeHash + depth) * 0x9E3779B1) >>> 16) & (cache.length - 1);
  }
}
