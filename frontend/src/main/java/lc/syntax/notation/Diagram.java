package lc.syntax.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;
import lc.term.TermFold;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a Tromp diagram. Each variable has a column, and hangs from the bar of its λ; an
 * application links the leftmost variables of its two parts. A free variable hangs from nothing.
 * Each line knows its subterm, by how many others begin before that.
 */
public final class Diagram extends TermFold<Diagram.Part> {
  private static final int MAX_COLUMNS = 100_000;

  /**
   * A subterm's place: its first column, where that column's line starts, and its first free row.
   */
  public record Part(int column, int top, int bottom, int variable) {}

  /** A line across, over the columns {@code from} to {@code to}. */
  public record Across(int row, int from, int to, int subterm) {}

  /** A variable's line; if it is not bound, it starts just above {@code from}. */
  public record Down(int column, int from, int to, @Nullable String freeName, int subterm) {
    public boolean isBound() {
      return freeName == null;
    }
  }

  public final List<Across> bars = new ArrayList<>();
  public final List<Across> links = new ArrayList<>();
  public final List<Down> variables = new ArrayList<>();
  int columns;
  int rows;

  private final Budget budget;
  private final Map<Integer, String> freeNames = new LinkedHashMap<>();

  private final ArrayDeque<Integer> openSubterms = new ArrayDeque<>();
  private int subterms;

  private Diagram(Budget budget) {
    this.budget = budget;
  }

  public static Diagram of(Term term, Budget budget) {
    Diagram diagram = new Diagram(budget);
    Part whole = diagram.fold(term);
    diagram.endLine(whole, whole.bottom());
    diagram.rows = whole.bottom() + 1;
    return diagram;
  }

  static LcException tooLarge() {
    return LcException.limit("the term is too large to draw", null)
        .withHint("print it as a term, or ", Remedy.SIZE);
  }

  /** What the free variables are called, or null if there are none. */
  @Nullable String legend() {
    return freeNames.isEmpty()
        ? null
        : "free, from the left: " + String.join(" ", freeNames.values());
  }

  @Override
  protected @Nullable Part enter(Term term, int depth) {
    budget.poll();
    int position = subterms++;
    if (columns > MAX_COLUMNS) {
      throw tooLarge();
    } else if (term instanceof Variable variable) {
      return new Part(columns++, depth - 1 - variable.index(), depth, position);
    } else if (term.label() == null) {
      openSubterms.push(position);
      return null;
    }
    freeNames.put(columns, term.label());
    return new Part(columns++, depth, depth, position);
  }

  @Override
  protected Part abstraction(Abstraction term, Part body, int depth) {
    bars.add(new Across(depth, body.column(), columns - 1, openSubterms.pop()));
    return body;
  }

  @Override
  protected Part application(Application term, Part function, Part argument) {
    int row = Math.max(function.bottom(), argument.bottom());
    links.add(new Across(row, function.column(), argument.column(), openSubterms.pop()));
    endLine(argument, row);
    return new Part(function.column(), function.top(), row + 1, function.variable());
  }

  private void endLine(Part part, int row) {
    variables.add(
        new Down(part.column(), part.top(), row, freeNames.get(part.column()), part.variable()));
  }
}
