package lc.polyglot.tools;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import lc.compiler.nodes.Platform;
import lc.output.report.Console;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Knows whether a tool watches one language instance, and shows it the stepper's steps. A tool
 * needs code that is compiled as it was written, which is far slower. Truffle's limit on statements
 * is such a tool, and it stays on its engine for good.
 */
public final class Tools extends Console.Silent {
  private final Platform platform;

  /** The statement for work that no source spells out. A tool that attaches later visits it. */
  private final StatementRootNode builtIn;

  private volatile boolean areAttached;

  public Tools(Platform platform) {
    this.platform = platform;
    Source source = Source.newBuilder("lc", "…", "(built in)").internal(true).build();
    this.builtIn = statementAt(source.createSection(0, source.getLength()));
  }

  private StatementRootNode statementAt(SourceSection section) {
    return new StatementRootNode(platform.language(), this, section);
  }

  /**
   * Finds out whether a tool is attached. Truffle only tells a language that when a root first
   * runs, so this runs one.
   */
  public void lookForTools() {
    builtIn.run();
  }

  public void noteAttached() {
    areAttached = true;
  }

  public boolean areAttached() {
    return areAttached;
  }

  @Override
  public Runnable stepObserver(@Nullable Span span) {
    if (!areAttached) {
      return () -> {};
    }
    StatementRootNode statement = span == null ? builtIn : statementAt(platform.sectionOf(span));
    return statement::run;
  }
}
