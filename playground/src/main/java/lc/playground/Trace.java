package lc.playground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lc.reasoning.stepper.Move;
import lc.syntax.notation.TermLayout;
import lc.syntax.notation.TextSink;
import lc.term.Subterms;
import lc.term.Terms;
import lc.term.source.LcException;

/** The terms of a walk, one under another. */
final class Trace {
  private static final int MAX_PART_LENGTH = 200;
  private static final int MAX_NODES_SHOWN = 15_000;
  private static final int MAX_LENGTH = 5_000_000;

  private Trace() {}

  /**
   * The lines for the latest of these moments. Large terms are slow to write, so they get fewer.
   */
  static List<Reply> linesOf(Steering steering, List<Steering.Moment> earlier, boolean nameless) {
    List<Reply> lines = new ArrayList<>();
    int nodesLeft = MAX_NODES_SHOWN;
    for (Steering.Moment moment : earlier.reversed()) {
      if (!Terms.hasAtMost(nodesLeft, moment.term())) {
        break;
      }
      nodesLeft -= Subterms.count(moment.term(), steering.budget);
      lines.addFirst(lineOf(steering, moment, nameless));
    }
    return lines;
  }

  /** The text before, in and after what was chosen. */
  private static Reply lineOf(Steering steering, Steering.Moment moment, boolean nameless) {
    Reply line = new Reply().with("steps", moment.steps());

    TermLayout layout = TermLayout.of(moment.term(), nameless, steering.budget);
    TermLayout.Subterm chosen = layout.subterms().get(steering.choiceAt(moment));
    String text = layout.text();
    return line.with(
        "parts",
        List.of(
            ending(text.substring(0, chosen.start())),
            start(text.substring(chosen.start(), chosen.end())),
            start(text.substring(chosen.end()))));
  }

  private static String start(String text) {
    return TextSink.excerpt(MAX_PART_LENGTH, out -> out.write(text)).text();
  }

  private static String ending(String text) {
    return text.length() <= MAX_PART_LENGTH
        ? text
        : "…" + text.substring(text.indexOf(' ', text.length() - MAX_PART_LENGTH) + 1);
  }

  /** All terms of a route: as {@code --trace} numbers them, or for LaTeX's math mode. */
  static String of(Steering steering, Route route, boolean nameless, boolean isLatex) {
    steering.follow(route);
    TextSink.Excerpt trace =
        TextSink.excerpt(
            MAX_LENGTH, out -> write(steering, route.length(), nameless, isLatex, out));
    if (!trace.isWhole()) {
      throw LcException.limit("the trace is longer than 5 million characters", null);
    }
    return trace.text();
  }

  private static void write(
      Steering steering, int moves, boolean nameless, boolean isLatex, TextSink out) {
    out.write(isLatex ? "\\begin{aligned}\n& " : "");
    for (Steering.Moment now = steering.start(); now != null; ) {
      out.write(isLatex ? "" : now.steps() + ": ");
      TermLayout.write(now.term(), nameless, isLatex, steering.budget, out);
      Steering.Moment next = now.moves() < moves ? steering.after(now) : null;
      out.write(
          isLatex && next != null ? " \\\\\n" + arrowFor(steering.causeAt(now)) + " & " : "\n");
      now = next;
    }
    out.write(isLatex ? "\\end{aligned}\n" : "");
  }

  private static String arrowFor(Steering.Place cause) {
    return switch (requireNonNull(Move.at(cause.part()))) {
      case BETA -> "\\to_\\beta{}";
      case ETA -> "\\to_\\eta{}";
      case UNFOLD -> "={}";
    };
  }
}
