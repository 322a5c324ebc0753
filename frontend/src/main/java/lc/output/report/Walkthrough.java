package lc.output.report;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lc.reasoning.stepper.Move;
import lc.reasoning.stepper.Stepper;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.notation.Format;
import lc.syntax.notation.Printer;
import lc.syntax.notation.Printer.Mark;
import lc.syntax.notation.TextSink;
import lc.term.Application;
import lc.term.Subterms;
import lc.term.Term;
import lc.term.limits.Budget;

/** A reduction that the user steers: by the strategy, by choosing a redex, or backwards. */
public final class Walkthrough {
  private static final int SHOWN_LENGTH = 4000;

  private record State(Term term, List<Integer> redexes, int steps) {}

  private final Settings settings;
  private final Budget budget;
  private final ArrayDeque<State> states = new ArrayDeque<>();

  public Walkthrough(Term term, Settings settings, Budget budget) {
    this.settings = settings;
    this.budget = budget;
    moveTo(term, 0);
  }

  public int redexCount() {
    return current().redexes().size();
  }

  /** The term as a line of a trace, with a number in front of each redex. */
  public String show() {
    Map<Integer, Mark> numbers = new HashMap<>();
    for (int redex : current().redexes()) {
      String number = "[" + (numbers.size() + 1) + "]";
      numbers.put(
          redex,
          new Mark(settings.has(Flag.HIGHLIGHT) ? "\033[33m" + number + "\033[0m" : number, ""));
    }
    Printer printer = new Printer(Format.TERM, settings.has(Flag.ASCII), budget);
    Term term = current().term();
    return current().steps()
        + ": "
        + TextSink.excerpt(SHOWN_LENGTH, out -> printer.writeFolded(term, numbers, out)).text();
  }

  /** Takes the strategy's next step; false if it has none. */
  public boolean step() {
    Stepper stepper =
        new Stepper(current().term(), settings.strategy(), settings.has(Flag.NORMALIZE), budget);
    boolean found = stepper.findRedex();
    if (found) {
      stepper.contract();
      moveTo(stepper.term(), current().steps() + 1);
    }
    return found;
  }

  /** Contracts the redex with this number, from 1; false if there is none. */
  public boolean choose(int number) {
    if (number < 1 || number > redexCount()) {
      return false;
    }
    int position = current().redexes().get(number - 1);
    boolean isStep = Subterms.at(current().term(), position) instanceof Application;
    moveTo(Move.make(current().term(), position, budget), current().steps() + (isStep ? 1 : 0));
    return true;
  }

  /** Takes back the latest step; false at the start. */
  public boolean back() {
    return states.size() > 1 && states.poll() != null;
  }

  private State current() {
    return states.getFirst();
  }

  private void moveTo(Term term, int steps) {
    states.push(new State(term, Move.redexesIn(term, budget), steps));
  }
}
