package lc.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lc.reasoning.stepper.Stepper;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.notation.Printer;
import lc.syntax.notation.Printer.Mark;
import lc.term.Expansion;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** Runs the stepper under the settings: counts its steps, limits them, and traces them. */
public final class Stepping {
  private static final Mark UNDERLINE = new Mark("\033[4;33m", "\033[0m");

  private static final int TRACED_GROWTH_STEPS = 100;

  private final Settings settings;
  private final Budget budget;
  private final Console console;
  private final List<String> keptTrace = new ArrayList<>();

  public Stepping(Settings settings, Budget budget, Console console) {
    this.settings = settings;
    this.budget = budget;
    this.console = console;
  }

  public List<String> keptTrace() {
    return keptTrace;
  }

  /** Reduces a term. If traced, every line but the last is written: that is the result's. */
  public Term reduce(Term term, Strategy strategy, boolean normalize, boolean traced) {
    // Whoever asks for a trace, or for so many steps, wants to see a term such as Y g unroll.
    long shownSteps =
        budget.maxSteps() < Budget.UNLIMITED ? Long.MAX_VALUE : traced ? TRACED_GROWTH_STEPS : 0;
    Stepper stepper =
        new Stepper(term, strategy, normalize, budget).allowingGrowthUntil(shownSteps);
    return budget.holding(stepper, () -> run(stepper, traced, console.stepObserver(term.span())));
  }

  private Term run(Stepper stepper, boolean traced, Runnable onStep) {
    Term untraced = null;
    try {
      stepper.checkSize(false);
      while (true) {
        untraced = traced ? stepper.term() : null;
        if (!stepper.findRedex()) {
          stepper.checkSize(true);
          return stepper.result();
        } else if (budget.steps() == budget.maxSteps()) {
          throw Budget.stepLimitReached(budget.steps());
        } else if (untraced != null) {
          Term line = untraced;
          untraced = null;
          traceLine(line, settings.has(Flag.HIGHLIGHT) ? stepper : null, budget);
        }
        long before = stepper.steps();
        stepper.contractUpTo(traced ? 1 : budget.maxSteps() - budget.steps());
        budget.spendSteps(stepper.steps() - before);
        for (long step = before; step < stepper.steps(); step++) {
          onStep.run();
        }
        stepper.checkSize(traced);
      }
    } catch (LcException e) {
      if (!e.kind().isLimit()
          || e.kind().exhaustsMemory()
          || !settings.has(Flag.DIAGNOSE)
          || (settings.has(Flag.KEEP_GOING) && !traced)) {
        throw e;
      }
      boolean isShort = budget.isUsedUp() && budget.maxSteps() < Budget.UNLIMITED;
      Budget grace = budget.untimed().forSideWork(SideWork.EXCERPT);
      if (untraced != null && !settings.has(Flag.JSON) && e.kind() != LcException.Kind.LIMIT) {
        traceLine(untraced, null, grace);
      }
      throw e.withNotes(
          (isShort ? "the term after " + budget.steps() + " steps: " : "the term so far: ")
              + Excerpts.folded(stepper.term(), settings, grace));
    } finally {
      budget.boundStep(Double.POSITIVE_INFINITY);
    }
  }

  /** Writes the last line of a trace, where a decoded result or JSON is to follow it. */
  public void traceResult(Term result) {
    traceLine(Expansion.of(result, budget), null, budget);
  }

  /** With a stepper, its redex is underlined. */
  private void traceLine(Term term, @Nullable Stepper stepper, Budget within) {
    Printer printer = new Printer(settings.format(), settings.has(Flag.ASCII), within);
    if (settings.has(Flag.JSON)) {
      StringBuilder line = new StringBuilder();
      printer.writeFolded(term, Map.of(), line::append);
      keptTrace.add(line.toString());
      return;
    }
    console.write(label(budget.steps(), settings));
    Term shown = printer.shown(term);
    printer.writeFolded(
        shown, stepper == null ? Map.of() : Map.of(stepper.positionIn(shown), UNDERLINE), console);
    console.write("\n");
  }

  static String label(long step, Settings settings) {
    return step + (settings.format().isBlock() ? ":\n" : ": ");
  }
}
