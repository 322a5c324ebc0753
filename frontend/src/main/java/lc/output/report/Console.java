package lc.output.report;

import lc.syntax.notation.TextSink;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** Where results and messages go. */
public interface Console extends TextSink {

  /** A console that shows nothing, for a caller who wants only the results. */
  class Silent implements Console {
    @Override
    public void write(String text) {}

    @Override
    public void flush() {}

    @Override
    public void report(String lines) {}
  }

  /** Makes the results written so far visible. */
  void flush();

  /**
   * Takes back what has been written of the current line. Gives false if that is visible already.
   */
  default boolean abandonLine() {
    return true;
  }

  /** What to run at each step that the stepper takes on a term which was written here. */
  default Runnable stepObserver(@Nullable Span term) {
    return () -> {};
  }

  /** How its user is told of a remedy. */
  default Remedy.Wording wording() {
    return Remedy.Wording.NONE;
  }

  default void error(LcException error) {
    report(error.diagnostic().render("error", wording()));
  }

  default void warn(Diagnostic warning) {
    report(warning.render("warning", wording()));
  }

  /** Shows whole lines that are not results. */
  void report(String lines);
}
