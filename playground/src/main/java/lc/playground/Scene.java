package lc.playground;

import java.util.ArrayList;
import java.util.List;
import lc.reasoning.stepper.Move;
import lc.syntax.notation.TermLayout;
import lc.syntax.notation.TextSink;
import lc.term.Abstraction;
import lc.term.Application;
import lc.term.Free;
import lc.term.Numeral;
import lc.term.Opaque;
import lc.term.Reference;
import lc.term.Subterms;
import lc.term.Term;
import lc.term.Terms;
import lc.term.Variable;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** One moment of a walk, for the page to draw. Subterms go by their positions. */
final class Scene {
  private static final int MAX_SUBTERMS = Picture.MAX_LINES;
  private static final int MAX_EXCERPT = 4000;

  private Scene() {}

  /** The scene after as many of a route's moves as can be made. */
  static Reply after(Steering steering, Route route, boolean nameless) {
    Reply reply = new Reply();
    Integer next = null;
    try {
      reply.with("isUnfinished", !steering.follow(route));
      steering.memory.renew();
      next = steering.redexAt(steering.recent().getLast());
    } catch (LcException e) {
      reply.with("problem", Message.of(e).text());
    }
    steering.memory.renew();
    List<Steering.Moment> earlier = new ArrayList<>(steering.recent());
    Steering.Moment now = earlier.removeLast();
    reply
        .with("moves", now.moves())
        .with("steps", now.steps())
        .with("canStep", next != null)
        .with("trace", Trace.linesOf(steering, earlier, nameless));
    if (!Terms.hasAtMost(MAX_SUBTERMS, now.term())) {

      return reply.with(
          "text",
          TextSink.excerpt(
                  MAX_EXCERPT,
                  out -> TermLayout.write(now.term(), nameless, false, steering.budget, out))
              .text());
    }
    TermLayout layout = TermLayout.of(now.term(), nameless, steering.budget);
    boolean hasCause =
        !earlier.isEmpty() && Terms.hasAtMost(10 * MAX_SUBTERMS, earlier.getLast().term());
    Steering.Place cause = hasCause ? steering.causeAt(earlier.getLast()) : null;
    Reply anatomy = anatomyOf(layout, cause, nameless, steering.budget).with("next", next);
    if (next == null) {
      anatomy.with("stopsShort", steering.hasAnyRedex(now));
    } else {
      anatomy.with("upcoming", partsOf(steering.unfoldedRedexAt(now), nameless, steering.budget));
    }
    return reply.with("text", layout.text()).with("anatomy", anatomy);
  }

  private static @Nullable Reply partsOf(Steering.Place redex, boolean nameless, Budget budget) {
    if (!Terms.hasAtMost(10 * MAX_SUBTERMS, redex.term())) {
      return null;
    }
    TermLayout layout = TermLayout.of(redex.term(), nameless, budget);
    return new Reply()
        .with("function", layout.textOf(redex.position() + 1))
        .with("argument", layout.textOf(layout.argumentOf(redex.position())));
  }

  private static Reply anatomyOf(
      TermLayout layout, Steering.@Nullable Place cause, boolean nameless, Budget budget) {
    Term term = layout.subterms().getFirst().term();
    Picture picture = Picture.of(term, budget);
    Reply choices =
        new Reply()
            .with("beta", Move.redexesIn(term, budget))
            .with("eta", Subterms.where(term, part -> Move.at(part) == Move.ETA, budget))
            .with("unfold", Subterms.where(term, part -> Move.at(part) == Move.UNFOLD, budget));
    return new Reply()
        .with("subterms", layout.subterms().stream().map(Scene::subtermOf).toList())
        .with("choices", choices)
        .with("latest", cause == null ? null : Change.describe(cause, layout, nameless, budget))
        .with("diagram", picture == null ? null : picture.lines(budget))
        .with(
            "motion", picture == null || cause == null ? null : picture.motionFrom(cause, budget));
  }

  private static Reply subtermOf(TermLayout.Subterm subterm) {
    String kind =
        switch (subterm.term()) {
          case Abstraction _ -> "abstraction";
          case Application _ -> "application";
          case Variable _ -> "variable";
          case Reference _ -> "definition";
          case Numeral _ -> "numeral";
          case Free _, Opaque _ -> "free";
        };
    return new Reply()
        .with("kind", kind)
        .with("start", subterm.start())
        .with("end", subterm.end())
        .with("size", subterm.size())
        .with("binder", subterm.binder() < 0 ? null : subterm.binder());
  }
}
