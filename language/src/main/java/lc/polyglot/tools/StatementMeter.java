package lc.polyglot.tools;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import lc.output.report.Console;
import lc.polyglot.language.LcLanguage;
import lc.runtime.trampoline.Meter;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Makes a statement limit count the work of one context's optimised code, which has no statement
 * nodes. It runs an empty statement for the calls that the code has made; see {@link Tools}.
 */
public final class StatementMeter extends Console.Silent implements Meter {
  /**
   * Running the empty statement costs as much as several calls. So after this many calls, only one
   * in {@link #CALLS_PER_STATEMENT} is counted.
   */
  private static final int CALLS_COUNTED_IN_FULL = 250_000;

  private static final int CALLS_PER_STATEMENT = 8;

  private final LcLanguage language;

  /** Whether the context may have a limit that its code does not count for by itself. */
  private final boolean countsCalls;

  private int leftInFull = CALLS_COUNTED_IN_FULL;
  private int uncounted;

  public StatementMeter(LcLanguage language) {
    this.language = language;
    this.countsCalls = language.tools().isLimitAlone();
  }

  @Override
  public void countCalls(int calls) {
    if (countsCalls) {
      runStatementsFor(calls);
    }
  }

  @TruffleBoundary
  private void runStatementsFor(int calls) {
    int inFull = Math.min(calls, leftInFull);
    leftInFull -= inFull;
    uncounted += calls - inFull;
    int statements = inFull + uncounted / CALLS_PER_STATEMENT;
    uncounted %= CALLS_PER_STATEMENT;
    if (statements > 0) {
      language.tools().builtIn().run(statements);
    }
  }

  @Override
  public Runnable stepObserver(@Nullable Span span) {
    if (!language.tools().areAttached()) {
      return () -> {};
    }
    StatementRootNode statement =
        span == null
            ? language.tools().builtIn()
            : new StatementRootNode(language, language.platform().sectionOf(span));
    return () -> statement.run(1);
  }
}
