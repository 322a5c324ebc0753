package lc.output.report;

import java.util.Collections;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.notation.Format;
import lc.syntax.notation.Printer;
import lc.syntax.notation.TextSink;
import lc.term.Expansion;
import lc.term.limits.Budget;
import lc.term.source.LcException;

/** Writes results, and the figures that go with them. */
public final class Report {
  /** How many characters of a result a terminal gets. */
  public static final int TERMINAL_LENGTH = Excerpts.LENGTH;

  /** How many of a term's characters follow its reading. */
  private static final int LENGTH_BESIDE_READING = 60;

  private final Settings settings;
  private final Budget budget;
  private final Console console;

  public Report(Settings settings, Budget budget, Console console) {
    this.settings = settings;
    this.budget = budget;
    this.console = console;
  }

  public void result(Timed timed) {
    Answer answer = timed.answer();
    if (settings.has(Flag.JSON)) {
      json(timed);
    } else {
      if (settings.has(Flag.TRACE) && answer.term() != null) {
        console.write(Stepping.label(answer.steps(), settings));
      }
      if (settings.has(Flag.INTERACTIVE) || answer.preview() != null) {
        briefly(answer);
      } else {
        write(answer, console);
      }
      console.write("\n");
    }
    if (settings.has(Flag.INTERACTIVE)) {
      console.flush();
    }
    figures(timed);
  }

  /** Writes what stands in the place of a result that could not be found, or written to its end. */
  public void failure(LcException error) {
    boolean isCut = !console.abandonLine();
    if (settings.has(Flag.JSON)) {
      (isCut ? JsonLine.afterCutString(console) : new JsonLine(console))
          .string("error", error.kind().word())
          .string("message", error.diagnostic().message())
          .end();
    } else {
      console.write(isCut ? "… ?\n" : "?\n");
    }
  }

  /**
   * The same for a failure that ends the run, and so gets no row. Half an object is no JSON,
   * though.
   */
  public void lastFailure(LcException error) {
    if (settings.has(Flag.JSON) && !console.abandonLine()) {
      failure(error);
    }
  }

  public void write(Answer answer, TextSink out) {
    if (answer.term() == null) {
      out.write(answer.text());
    } else {
      new Printer(settings.format(), settings.has(Flag.ASCII), budget).write(answer.term(), out);
    }
  }

  /** The reading comes first, unless the user has asked to see the term in some other way. */
  private void briefly(Answer answer) {
    String reading = answer.preview() == null ? null : answer.preview().reading().get();
    boolean isBlock = settings.format().isBlock();
    if (reading != null && settings.format() == Format.TERM && !settings.has(Flag.TRACE)) {
      console.write(reading + "  -- " + excerptOf(answer, LENGTH_BESIDE_READING).text());
      return;
    }
    TextSink.Excerpt excerpt = excerptOf(answer, TERMINAL_LENGTH * (isBlock ? 10 : 1));
    console.write(excerpt.text());
    if (reading != null) {
      console.write((isBlock ? "\n-- " : "  -- ") + reading);
    }
    if (!excerpt.isWhole()) {
      console.write(
          "\n-- cut short; "
              + (settings.has(Flag.INTERACTIVE) ? ":all" : "--print term")
              + " shows the whole result");
    }
  }

  private TextSink.Excerpt excerptOf(Answer answer, int length) {
    // A terminal shows only the start of a term, so a huge numeral can be cut short first. That
    // only works for formats whose start does not depend on the rest of the term.
    Answer shown =
        answer.term() == null || settings.format().isBlock() || settings.format() == Format.SKI
            ? answer.inFull()
            : Answer.of(Expansion.abridged(answer.term(), length, budget));
    return TextSink.excerpt(length, out -> write(shown, out));
  }

  private void json(Timed timed) {
    Answer answer = timed.answer();
    JsonLine line =
        new JsonLine(console)
            .string("result", out -> write(answer, out))
            .literal("ms", Timed.millis(timed.median()));
    if (settings.has(Flag.STEPS)) {
      line.literal("steps", answer.steps());
    }
    if (settings.benchRuns() > 0) {
      line.literals("runs_ms", timed.nanos().stream().map(Timed::millis).toList());
    }
    if (!answer.trace().isEmpty()) {
      line.strings("trace", answer.trace());
    }
    line.end();
  }

  private void figures(Timed timed) {
    if (settings.has(Flag.STEPS)) {
      console.report("steps: " + timed.answer().steps() + "\n");
    }
    if (settings.benchRuns() > 0) {
      console.report(
          "bench: "
              + (settings.benchRuns() == 1 ? "1 run" : settings.benchRuns() + " runs")
              + (", first " + Timed.millis(timed.nanos().getFirst()) + " ms")
              + (", median " + Timed.millis(timed.median()) + " ms")
              + (", best " + Timed.millis(Collections.min(timed.nanos())) + " ms\n"));
    } else if (settings.has(Flag.TIME)) {
      console.report("time: " + Timed.millis(timed.median()) + " ms\n");
    }
  }
}
