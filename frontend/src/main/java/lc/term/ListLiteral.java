package lc.term;

import java.util.Arrays;
import java.util.List;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A list of names and numerals, or of such lists, kept as an array. To all that ask for its body it
 * is {@code λp. p head tail}, and those nodes are made each time.
 */
public final class ListLiteral extends Abstraction {
  /** Lists of lists of strings still count. The bound lets walks over elements recurse. */
  private static final int MAX_NESTING = 4;

  /**
   * What all tails of one literal share: the elements, and the summary of the list from each on.
   */
  private static final class Cells {
    final Term[] elements;
    final int[] hashes;
    final byte[] flags;
    int nesting = 1;

    Cells(Term[] elements) {
      this.elements = elements;
      this.hashes = new int[elements.length];
      this.flags = new byte[elements.length];
      int hash = Encodings.FALSE.shapeHash();
      int all = 0;
      for (int i = elements.length - 1; i >= 0; i--) {
        int selected = Application.hashOver(Variable.of(0).shapeHash(), elements[i].shapeHash());
        hash = hashOver(Application.hashOver(selected, hash));
        all |= elements[i].flags();
        hashes[i] = hash;
        flags[i] = (byte) all;
        nesting = Math.max(nesting, 1 + nestingOf(elements[i]));
      }
    }
  }

  private final Cells cells;
  private final int start;

  private ListLiteral(Cells cells, int start, @Nullable Span span) {
    super("p", Encodings.FALSE, cells.flags[start], cells.hashes[start], span);
    this.cells = cells;
    this.start = start;
  }

  /** Null unless there are elements, and all of them are fit for one. */
  static @Nullable ListLiteral of(List<? extends Term> elements, @Nullable Span span) {
    for (Term element : elements) {
      if (nestingOf(element) >= MAX_NESTING) {
        return null;
      }
    }
    return elements.isEmpty()
        ? null
        : new ListLiteral(new Cells(elements.toArray(new Term[0])), 0, span);
  }

  private static int nestingOf(Term element) {
    return element instanceof ListLiteral list
        ? list.cells.nesting
        : element.label() != null ? 0 : MAX_NESTING;
  }

  public List<Term> elements() {
    return Arrays.asList(cells.elements).subList(start, cells.elements.length);
  }

  /** The list without its first {@code count} elements. */
  public Abstraction drop(int count) {
    return start + count == cells.elements.length
        ? Encodings.nil(span())
        : new ListLiteral(cells, start + count, span());
  }

  @Override
  public Term body() {
    return Encodings.cons(cells.elements[start], drop(1), span()).body();
  }
}
