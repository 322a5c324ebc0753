package lc.term;

import org.jspecify.annotations.Nullable;

/**
 * Builds terms that have no places, and hands out a recent one again where it is the very same. A
 * compiler that inlines its library repeats it many times over, and the copies then take no memory.
 * The cache is small and forgets, which only loses sharing.
 */
public final class RecentTerms {
  /** Builds each term anew. */
  public static final RecentTerms NONE = new RecentTerms(0);

  private final @Nullable Term[] cache;

  public RecentTerms() {
    this(1 << 14);
  }

  private RecentTerms(int size) {
    cache = new Term[size];
  }

  /** {@code λname. body}, which stands under {@code depth} other λs. */
  public Term abstraction(String name, Term body, int depth) {
    int place = placeOf(Abstraction.hashOver(body.shapeHash()), depth);
    return at(place) instanceof Abstraction known
            && known.body() == body
            && known.name().equals(name)
        ? known
        : remember(place, new Abstraction(name, body, null));
  }

  public Term application(Term function, Term argument, int depth) {
    int place = placeOf(Application.hashOver(function.shapeHash(), argument.shapeHash()), depth);
    return at(place) instanceof Application known
            && known.function() == function
            && known.argument() == argument
        ? known
        : remember(place, new Application(function, argument, null));
  }

  /**
   * The cache slot for a term. The depth is part of it: binders in a binary term are named by their
   * depth, so one shape has a different term at each depth.
   */
  private int placeOf(int shapeHash, int depth) {
    return (((shapeHash + depth) * 0x9E3779B1) >>> 16) & (cache.length - 1);
  }

  private @Nullable Term at(int place) {
    return place < cache.length ? cache[place] : null;
  }

  private Term remember(int place, Term term) {
    if (place < cache.length) {
      cache[place] = term;
    }
    return term;
  }
}
