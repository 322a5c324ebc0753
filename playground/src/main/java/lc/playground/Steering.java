package lc.playground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lc.reasoning.stepper.Move;
import lc.reasoning.stepper.Stepper;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.term.Strategy;
import lc.term.Subterms;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/**
 * A walk through one term's reduction. The page sends the whole route each time, so nothing is lost
 * when a worker is stopped; only the moves that are new are made. To go back, it starts again from
 * a landmark, as keeping every term of a long walk would fill the memory.
 */
final class Steering {
  /** So many of the latest moves can be asked about. */
  static final int RECENT = 100;

  private static final int MOVES_PER_LANDMARK = 256;
  private static final int MAX_NODES = 200_000;

  /** A term, and the moves and β-steps that have led to it. */
  record Moment(Term term, int moves, int steps) {}

  /** A subterm, by its position in a term. */
  record Place(Term term, int position) {
    Term part() {
      return requireNonNull(Subterms.at(term, position));
    }
  }

  final PageMemory memory = new PageMemory();
  final Budget budget = memory.budget();
  private final Settings settings;
  private final List<Moment> landmarks = new ArrayList<>();
  private final ArrayDeque<Moment> recent = new ArrayDeque<>();
  private Route route = new Route(0, Map.of());

  Steering(Term term, Settings settings) {
    this.settings = settings;
    landmarks.add(new Moment(term, 0, 0));
  }

  Moment start() {
    return landmarks.getFirst();
  }

  /** The present moment, after some of those before it. */
  List<Moment> recent() {
    return List.copyOf(recent);
  }

  /**
   * Goes along a route until that ends, or the term does. Gives false if that was too much work.
   */
  boolean follow(Route wanted) {
    rewindTo(wanted.sharedWith(route));
    route = wanted;
    long start = budget.work();
    while (recent.getLast().moves() < wanted.length()) {
      Moment next = after(recent.getLast());
      if (next == null) {
        return true;
      }
      remember(next);
      if (budget.work() - start > SideWork.PAGE_MOVES.nodes()) {
        return next.moves() == wanted.length();
      }
    }
    return true;
  }

  private void rewindTo(int moves) {
    landmarks.removeIf(landmark -> landmark.moves() > moves);
    while (!recent.isEmpty() && recent.getLast().moves() > moves) {
      recent.removeLast();
    }
    if (recent.isEmpty() || (recent.size() <= RECENT / 2 && recent.getFirst().moves() > 0)) {
      recent.clear();
      recent.add(
          landmarks.get(
              Math.min(landmarks.size() - 1, Math.max(0, moves - RECENT) / MOVES_PER_LANDMARK)));
    }
  }

  private void remember(Moment moment) {
    if (moment.moves() == landmarks.size() * MOVES_PER_LANDMARK) {
      if (!Terms.hasAtMost(MAX_NODES, moment.term())) {
        throw LcException.limit(
            "the term has grown past the 200,000 parts that can be stepped through", null);
      }
      landmarks.add(moment);
    }
    recent.add(moment);
    if (recent.size() > RECENT + 1) {
      recent.removeFirst();
    }
  }

  /** The moment after the route's next move; null if that cannot be made. */
  @Nullable Moment after(Moment now) {
    memory.renew();
    Integer choice = route.choices().get(now.moves());
    if (choice == null) {
      Stepper stepper = stepperAt(now);
      if (stepper == null) {
        return null;
      }
      stepper.contract();
      return new Moment(stepper.term(), now.moves() + 1, now.steps() + 1);
    }
    Term part = Subterms.at(now.term(), choice);
    Move move = part == null ? null : Move.at(part);
    return move == null
        ? null
        : new Moment(
            Move.make(now.term(), choice, budget),
            now.moves() + 1,
            now.steps() + (move == Move.BETA ? 1 : 0));
  }

  /** Where the strategy's next redex is, or the name that hides it; null if it has none. */
  @Nullable Integer redexAt(Moment now) {
    Stepper stepper = stepperAt(now);
    return stepper == null ? null : stepper.positionIn(now.term());
  }

  /** Where the route's move from an earlier moment was made, in the term as it was shown. */
  int choiceAt(Moment earlier) {
    Integer choice = route.choices().get(earlier.moves());
    return requireNonNull(choice != null ? choice : redexAt(earlier));
  }

  /** The same, in that term with the names written out that the strategy had to look into. */
  Place causeAt(Moment earlier) {
    if (route.choices().containsKey(earlier.moves())) {
      return new Place(earlier.term(), choiceAt(earlier));
    }
    return unfoldedRedexAt(earlier);
  }

  /** The strategy's next redex, with the names written out that it lies in. There must be one. */
  Place unfoldedRedexAt(Moment now) {
    Stepper stepper = requireNonNull(stepperAt(now));
    Term unfolded = stepper.term();
    return new Place(unfolded, stepper.positionIn(unfolded));
  }

  /** Whether there is a redex anywhere, also where the strategy does not look. */
  boolean hasAnyRedex(Moment now) {
    try {
      return new Stepper(
              now.term(), Strategy.NORMAL, true, budget.forSideWork(SideWork.NORMAL_FORM))
          .findRedex();
    } catch (LcException unfoldsForEver) {
      return false;
    }
  }

  private @Nullable Stepper stepperAt(Moment now) {
    Stepper stepper =
        new Stepper(now.term(), settings.strategy(), settings.has(Flag.NORMALIZE), budget);
    return stepper.findRedex() ? stepper : null;
  }
}
