package lc.term;

import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A lambda term. Bound variables are de Bruijn indices; binders keep their names for printing only.
 * Each term summarises its subterms when it is built, so that a walk can skip what it need not see.
 */
public abstract sealed class Term
    permits Variable, Abstraction, Application, Free, Reference, Numeral, Opaque {
  /** What an abstraction or application takes in the heap. */
  public static final int BYTES = 32;

  /** Somewhere inside is a leaf that prints as a name and that no λ binds. */
  static final int HAS_NAMES = 1;

  /** Somewhere inside is a definition or numeral that has not been unfolded. */
  static final int HAS_FOLDED = 2;

  static final int HAS_REDEX = 4;

  /** A redex or a folded leaf stands outside every λ. */
  static final int HAS_WEAK_WORK = 8;

  private static final int FLAG_BITS = 4;
  private static final int LENGTH_BITS = 6;

  /**
   * The {@link #reach} in the high bits, and the flags in the low ones. Normal forms have millions
   * of nodes, so each field counts.
   */
  private final int summary;

  private final int shapeHash;

  /**
   * Where the term was written. To save an object, this is usually just the {@link SourceFile}, and
   * the next field has the start and length. A span that is too large for that is held here whole.
   */
  private final @Nullable Object place;

  private final int packedSpan;

  Term(int reach, int flags, int shapeHash, @Nullable Span span) {
    this.summary = reach << FLAG_BITS | flags;
    this.shapeHash = shapeHash;
    int length = span == null ? 0 : span.end() - span.start();
    if (span != null && length >>> LENGTH_BITS == 0 && span.start() >>> -LENGTH_BITS == 0) {
      this.place = span.file();
      this.packedSpan = span.start() << LENGTH_BITS | length;
    } else {
      this.place = span;
      this.packedSpan = 0;
    }
  }

  /** How many of the enclosing binders this term may mention: its greatest loose index, plus 1. */
  public final int reach() {
    return summary >>> FLAG_BITS;
  }

  /** Where the term was written, if it was. */
  public final @Nullable Span span() {
    int start = packedSpan >>> LENGTH_BITS;
    return place instanceof SourceFile file
        ? new Span(file, start, start + (packedSpan & ((1 << LENGTH_BITS) - 1)))
        : (Span) place;
  }

  /** A hash that renaming does not change. */
  public final int shapeHash() {
    return shapeHash;
  }

  public final boolean hasNames() {
    return (summary & HAS_NAMES) != 0;
  }

  public final boolean hasFolded() {
    return (summary & HAS_FOLDED) != 0;
  }

  /** Whether there is nothing to reduce or unfold. */
  public final boolean isNormal() {
    return (summary & (HAS_REDEX | HAS_FOLDED)) == 0;
  }

  /** Whether there is nothing to reduce or unfold except under a λ. */
  public final boolean isWeakNormal() {
    return (summary & HAS_WEAK_WORK) == 0;
  }

  /** What an unbound leaf is called; null for any other term. */
  public @Nullable String label() {
    return null;
  }

  final int flags() {
    return summary & ((1 << FLAG_BITS) - 1);
  }
}
