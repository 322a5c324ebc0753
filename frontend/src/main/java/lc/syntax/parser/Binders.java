package lc.syntax.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.term.Free;
import lc.term.Term;
import lc.term.Variable;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** The binders that enclose the parser's place. */
final class Binders {
  private static final int LETTERS = 26;

  private static final class Binder {
    final @Nullable String name;
    final @Nullable Span span;
    final int depth;
    @Nullable Binder shadowed;
    boolean used;

    Binder(@Nullable String name, @Nullable Span span, int depth) {
      this.name = name;
      this.span = span;
      this.depth = depth;
    }
  }

  /**
   * A binder that no name refers to. Since nothing can mention it, all the cells of a list can
   * share this one.
   */
  private static final Binder NAMELESS = new Binder(null, null, 0);

  private final @Nullable NameIndex nameIndex;
  private final List<Binder> open = new ArrayList<>();
  private final Map<String, Binder> byName = new HashMap<>();

  Binders(@Nullable NameIndex nameIndex) {
    this.nameIndex = nameIndex;
  }

  /** The name to print for a binder that was written without one: a, b, … z, a1, b1, …. */
  static String inventName(int depth) {
    String letter = String.valueOf((char) ('a' + depth % LETTERS));
    return depth < LETTERS ? letter : letter + depth / LETTERS;
  }

  int depth() {
    return open.size();
  }

  /** Opens a binder that cannot be mentioned by name. */
  void pushNameless() {
    open.add(NAMELESS);
  }

  /** Opens the binder that is written at {@code span}, and holds from the offset {@code start}. */
  void push(String name, Span span, int start) {
    Binder binder = new Binder(name, span, open.size());
    open.add(binder);
    binder.shadowed = byName.put(name, binder);
    if (nameIndex != null) {
      nameIndex.mention(name, span, span);
      nameIndex.openScope(name, start);
    }
  }

  /** Closes the innermost binder at the offset {@code end}, and tells whether it was mentioned. */
  boolean pop(int end) {
    Binder binder = open.removeLast();
    if (binder.name != null && binder.shadowed != null) {
      byName.put(binder.name, binder.shadowed);
    } else if (binder.name != null) {
      byName.remove(binder.name);
    }
    if (binder.name != null && nameIndex != null) {
      nameIndex.closeScope(end);
    }
    return binder.used;
  }

  boolean binds(String name) {
    return byName.containsKey(name);
  }

  Term resolve(String name, Span span) {
    Binder binder = byName.get(name);
    if (nameIndex != null) {
      nameIndex.mention(name, span, binder == null ? null : binder.span);
    }
    if (binder == null) {
      return new Free(name, span);
    }
    binder.used = true;
    return new Variable(open.size() - 1 - binder.depth, span);
  }
}
