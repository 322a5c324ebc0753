package lc.playground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import lc.reasoning.stepper.Move;
import lc.syntax.notation.TermLayout;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;
import lc.term.limits.Budget;

/** What the latest move has done, for the captions. */
final class Change {
  private Change() {}

  static Reply describe(Steering.Place cause, TermLayout after, boolean nameless, Budget budget) {
    Term part = cause.part();
    Move move = requireNonNull(Move.at(part));
    List<Integer> origins =
        Origins.of(move, cause, after.subterms().getFirst().term(), term -> term, budget);
    TermLayout before = TermLayout.of(cause.term(), nameless, budget);
    List<Integer> copies = new ArrayList<>();
    String name;
    if (part instanceof Application redex) {
      int argument = before.argumentOf(cause.position());
      for (int i = 0; i < origins.size(); i++) {
        if (origins.get(i) == argument) {
          copies.add(i);
        }
      }
      name =
          nameless
              ? "the parameter"
              : redex.function() instanceof Abstraction
                  ? binderAt(before, cause.position() + 1)
                  : Move.functionOf(redex, budget).name();
    } else {
      copies.add(cause.position());
      name = before.textOf(cause.position());
    }
    return new Reply()
        .with("move", move.name().toLowerCase(Locale.ROOT))
        .with("name", name)
        .with("copies", copies)
        .with("renamed", nameless ? List.of() : renamings(before, after, origins));
  }

  /**
   * Finds the binders that the move has renamed. A term keeps the names that its binders were
   * written with, so one that is shown under another name was renamed to avoid a capture.
   */
  private static List<Reply> renamings(TermLayout before, TermLayout after, List<Integer> origins) {
    List<Reply> found = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    for (int i = 0; i < origins.size(); i++) {
      if (after.subterms().get(i).term() instanceof Abstraction binder) {
        String old =
            origins.get(i) == Origins.NEW ? binder.name() : binderAt(before, origins.get(i));
        String now = binderAt(after, i);
        // Copies of one binder are renamed alike, and are told of once.
        if (!now.equals(old) && seen.add(List.of(old, now))) {
          found.add(
              new Reply()
                  .with("from", old)
                  .with("to", now)
                  .with("own", binder.name())
                  .with("wouldCapture", usesOuter(binder.name(), after, i)));
        }
      }
    }
    return found;
  }

  /** Whether the abstraction at a position has this name in it, for something outside it. */
  private static boolean usesOuter(String name, TermLayout layout, int position) {
    for (int i = position; i < position + layout.subterms().get(position).size(); i++) {
      TermLayout.Subterm part = layout.subterms().get(i);
      if (part.size() == 1 && part.binder() < position && layout.textOf(i).equals(name)) {
        return true;
      }
    }
    return false;
  }

  private static String binderAt(TermLayout layout, int position) {
    int start = layout.subterms().get(position).start() + "λ".length();
    return layout.text().substring(start, layout.text().indexOf('.', start));
  }
}
