package lc.playground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lc.reasoning.stepper.Move;
import lc.syntax.notation.Diagram;
import lc.term.Expansion;
import lc.term.Nodes;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A term as it is drawn, with its names written out. Each subterm of that has one line.
 *
 * @param owners for each of those, the subterm that it is or is part of while names stay folded
 */
record Picture(Term expanded, List<Integer> owners) {
  static final int MAX_LINES = 8000;

  /** Null if it would have too many lines. */
  static @Nullable Picture of(Term term, Budget budget) {
    List<Integer> owners = new ArrayList<>();
    Nodes nodes = new Nodes(term);
    int position = 0;
    for (Term node = nodes.next();
        node != null && owners.size() <= MAX_LINES;
        node = nodes.next()) {
      int owner = position++;
      if (node.label() == null) {
        owners.add(owner);
      } else {
        Terms.walk(
            Expansion.abridged(node, MAX_LINES, budget),
            _ -> owners.add(owner) && owners.size() <= MAX_LINES);
      }
    }
    return owners.size() > MAX_LINES ? null : new Picture(Expansion.of(term, budget), owners);
  }

  /** In the order of their subterms. */
  List<Reply> lines(Budget budget) {
    Diagram diagram = Diagram.of(expanded, budget);
    Reply[] lines = new Reply[owners.size()];
    for (Diagram.Down line : diagram.variables) {
      lines[line.subterm()] =
          lineOf(
                  line.isBound() ? "bound" : "unbound",
                  line.column(),
                  line.from(),
                  line.to(),
                  line.subterm())
              .with("name", line.freeName());
    }
    for (Diagram.Across line : diagram.links) {
      lines[line.subterm()] = lineOf("link", line.row(), line.from(), line.to(), line.subterm());
    }
    for (Diagram.Across line : diagram.bars) {
      lines[line.subterm()] = lineOf("bar", line.row(), line.from(), line.to(), line.subterm());
    }
    return List.of(lines);
  }

  private Reply lineOf(String kind, int at, int from, int to, int subterm) {
    return new Reply()
        .with("kind", kind)
        .with("at", at)
        .with("from", from)
        .with("to", to)
        .with("subterm", owners.get(subterm));
  }

  /** For each line, the one that it was before the move; null if that term was not drawn. */
  @Nullable Reply motionFrom(Steering.Place cause, Budget budget) {
    Picture before = of(cause.term(), budget);
    if (before == null) {
      return null;
    }
    Steering.Place drawn =
        new Steering.Place(before.expanded, before.owners.indexOf(cause.position()));
    Move move = requireNonNull(Move.at(cause.part()));
    return new Reply()
        .with("linesBefore", before.owners.size())
        .with(
            "origins",
            Origins.of(move, drawn, expanded, term -> Expansion.of(term, budget), budget));
  }
}
