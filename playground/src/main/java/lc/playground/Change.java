package lc.playground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lc.reasoning.stepper.Move;
import lc.syntax.notation.TermLayout;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Term;
import lc.term.limits.Budget;
import org.jspecify.annotations.Nullable;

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
      int argument = cause.position() + 1 + before.subterms().get(cause.position() + 1).size();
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
      TermLayout.Subterm chosen = before.subterms().get(cause.position());
      name = before.text().substring(chosen.start(), chosen.end());
    }
    return new Reply()
        .with("move", move.name().toLowerCase(Locale.ROOT))
        .with("name", name)
        .with("copies", copies)
        .with("renamed", nameless ? null : firstRenaming(before, after, origins));
  }

  /**
   * Finds the first binder that the move has renamed. A term keeps the names that its binders were
   * written with, so one that is shown under another name was renamed to avoid a capture.
   */
  private static @Nullable Reply firstRenaming(
      TermLayout before, TermLayout after, List<Integer> origins) {
    for (int i = 0; i < origins.size(); i++) {
      if (after.subterms().get(i).term() instanceof Abstraction binder) {
        String old =
            origins.get(i) == Origins.NEW ? binder.name() : binderAt(before, origins.get(i));
        String now = binderAt(after, i);
        if (!now.equals(old)) {
          return new Reply().with("from", old).with("to", now).with("own", binder.name());
        }
      }
    }
    return null;
  }

  private static String binderAt(TermLayout layout, int position) {
    int start = layout.subterms().get(position).start() + "λ".length();
    return layout.text().substring(start, layout.text().indexOf('.', start));
  }
}
