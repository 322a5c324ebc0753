package lc.runtime.lowering;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import lc.runtime.firsttier.Code;
import lc.runtime.values.Value;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Opaque;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Gives equal subterms one code, so that a program costs what its distinct subterms cost. A code
 * uses only the order of its loose variables, so it serves at any depth. The table is weak: it
 * keeps no code alive that the program has let go of.
 */
final class SharedCode {
  /** Each search adds this many nodes to the {@link #credit}. */
  private static final int NODES_PER_SEARCH = 64;

  /**
   * A larger table would cost each collection more than it saves. Forgetting only loses sharing.
   */
  private static final int MAX_CODES = 1 << 15;

  /** How far into a term its key looks for the name of a binder. */
  private static final int NODES_FOR_NAME = 8;

  /** Sharing gains little in a source of up to so many characters. */
  private static final int MAX_SMALL_SOURCE = 1 << 17;

  private final Fidelity fidelity;

  /** Each key is kept alive by its code alone. */
  private final Map<Key, WeakReference<Code>> codes = new WeakHashMap<>();

  /**
   * How many more nodes may be spent on comparisons that fail. While it is negative, terms are not
   * compared, and so not shared. Without this, two long chains that differ only at their ends would
   * be compared again from each of their links, in quadratic time.
   */
  private long credit;

  SharedCode(Fidelity fidelity) {
    this.fidelity = fidelity;
  }

  /** All that the code of a term depends on. */
  final class Key {
    private final Term term;
    private final List<@Nullable Value> constants;
    private final String owner;
    private final int hash;

    private Key(Term term, List<@Nullable Value> constants, String owner) {
      this.term = term;
      this.constants = constants;
      this.owner = owner;
      int sum =
          ((term.shapeHash() * 31 + constants.hashCode()) * 31 + owner.hashCode()) * 31
              + spellingHash(term);
      // The hash is mixed because its low bits repeat along a chain of applications, and TeaVM's
      // hash table uses only those.
      this.hash = Integer.reverse(sum * 0x9E3779B1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && constants.equals(that.constants)
          && owner.equals(that.owner)
          && areAlike(term, that.term);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /**
   * The key of a term whose loose variables and supplied arguments are these constants, or null
   * where they are not known. An open term is shared only within its definition, so that messages
   * and profiles can tell whose work it is. So is any term of a small source, if not even its names
   * would tell.
   */
  Key keyOf(Term term, List<@Nullable Value> constants, String owner) {
    Span span = term.span();
    boolean isOwned =
        span != null
            && (term.reach() > 0
                || (fidelity == Fidelity.NAMELESS
                    && span.file().text().length() <= MAX_SMALL_SOURCE));
    return new Key(term, constants, isOwned ? owner : "");
  }

  @Nullable Code find(Key key) {
    credit += NODES_PER_SEARCH;
    WeakReference<Code> known = codes.get(key);
    return known == null ? null : known.get();
  }

  /** Adds a code, which must hold on to the key. */
  void add(Key key, Code code) {
    if (codes.size() == MAX_CODES) {
      codes.clear();
    }
    codes.put(key, new WeakReference<>(code));
  }

  private int spellingHash(Term term) {
    if (fidelity == Fidelity.NAMELESS) {
      return 0;
    }
    Span span = keepsPlaces() ? term.span() : null;
    Term part = term;
    for (int i = 0; i < NODES_FOR_NAME && part instanceof Application call; i++) {
      part = call.function() instanceof Variable ? call.argument() : call.function();
    }
    return (part instanceof Abstraction binder ? binder.name().hashCode() : 0)
        + (span == null ? 0 : span.start());
  }

  private boolean keepsPlaces() {
    return fidelity == Fidelity.PLACED || fidelity == Fidelity.OBSERVED;
  }

  private boolean areAlike(Term left, Term right) {
    if (left == right || credit < 0) {
      return left == right;
    }
    long before = credit;
    boolean areAlike = Terms.alphaEqual(left, right, this::areSpelledAlike);
    credit = areAlike ? before : credit;
    return areAlike;
  }

  private boolean areSpelledAlike(Term left, Term right) {
    credit--;
    if (left instanceof Opaque) {
      // Two values of the host may look the same.
      return false;
    } else if (fidelity == Fidelity.NAMELESS) {
      return true;
    }
    return (!(left instanceof Abstraction a && right instanceof Abstraction b)
            || a.name().equals(b.name()))
        && (!keepsPlaces() || Objects.equals(left.span(), right.span()));
  }
}
