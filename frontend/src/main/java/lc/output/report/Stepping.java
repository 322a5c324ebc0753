package lc.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lc.reasoning.stepper.Marked;
import lc.reasoning.stepper.Stepper;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.notation.Mark;
import lc.syntax.notation.Printer;
import lc.term.Expansion;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.limits.Limits;
import lc.term.limits.SideWork;
import lc.term.source.LcException;

/** Runs the stepper under the settings: counts its steps, limits them, and traces them. */
public final class Stepping {
  private static final Mark UNDERLINE = new Mark("\033[4;33m", "\033[0m");

  private static final int TRACED_GROWTH_STEPS = 100;

  private final Settings settings;
  private final Limits limits;
  private final Console console;
  private final List<String> keptTrace = new ArrayList<>();

  public Stepping(Settings settings, Limits limits, Console console) {
    this.settings = settings;
    this.limits = limits;
    this.console = console;
  }

  public List<String> keptTrace() {
    return keptTrace;
  }

  /** Reduces a term. If traced, every line but the last is written: that is the result's. */
  public Term reduce(Term term, Strategy strategy, boolean normalize, boolean traced) {
    // Whoever asks for a trace, or for so many steps, wants to see a term such as Y g unroll.
    long shownSteps =
        limits.maxSteps() < Limits.UNLIMITED ? Long.MAX_VALUE : traced ? TRACED_GROWTH_STEPS : 0;
    Stepper stepper =
        new Stepper(term, strategy, normalize, limits).allowingGrowthUntil(shownSteps);
    return limits.holding(stepper, () -> run(stepper, traced, console.stepObserver(term.span())));
  }

  private Term run(Stepper stepper, boolean traced, Runnable onStep) {
    Term untraced = null;
    try {
      while (true) {
        untraced = traced ? stepper.term() : null;
        if (!stepper.findRedex()) {
          return stepper.result();
        } else if (limits.steps() == limits.maxSteps()) {
          throw Limits.stepLimitReached(limits.steps());
        } else if (untraced != null) {
          Marked marked = stepper.markRedexIn(untraced);
          untraced = null;
          traceLine(marked.term(), marked.marks());
        }
        long before = stepper.steps();
        stepper.contractUpTo(traced ? 1 : limits.maxSteps() - limits.steps());
        limits.spendSteps(stepper.steps() - before);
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
      boolean isShort = limits.isUsedUp() && limits.maxSteps() < Limits.UNLIMITED;
      Limits grace = limits.untimed().forSideWork(SideWork.EXCERPT);
      if (untraced != null && !settings.has(Flag.JSON) && e.kind() != LcException.Kind.LIMIT) {
        traceLine(untraced, List.of(), grace);
      }
      throw e.withNotes(
          (isShort ? "the term after " + limits.steps() + " steps: " : "the term so far: ")
              + Excerpts.folded(stepper.term(), settings, grace));
    }
  }

  /** Writes the last line of a trace, where a decoded result or JSON is to follow it. */
  public void traceResult(Term result) {
    traceLine(Expansion.of(result, limits), List.of());
  }

  private void traceLine(Term term, List<Term> redexes) {
    traceLine(term, redexes, limits);
  }

  private void traceLine(Term term, List<Term> redexes, Limits within) {
    Printer printer = new Printer(settings.format(), settings.has(Flag.ASCII), within);
    if (settings.has(Flag.JSON)) {
      StringBuilder line = new StringBuilder();
      printer.writeFolded(term, Map.of(), line::append);
      keptTrace.add(line.toString());
      return;
    }
    console.write(label(limits.steps(), settings));
    boolean highlights = settings.has(Flag.HIGHLIGHT) && !redexes.isEmpty();
    printer.writeFolded(
        term, highlights ? Map.of(redexes.getFirst(), UNDERLINE) : Map.of(), console);
    console.write("\n");
  }

  static String label(long step, Settings settings) {
    return step + (settings.format().isBlock() ? ":\n" : ": ");
  }
}
