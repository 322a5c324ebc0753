package lc.polyglot.tools;

import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import java.util.Set;
import java.util.function.Supplier;
import lc.polyglot.language.LcLanguage;
import org.jspecify.annotations.Nullable;

/**
 * What is watching one language instance. A tool needs code that is compiled as it was written,
 * which is some fifty times slower. Truffle's limit on statements is such a tool: it stays on an
 * engine for good, and nothing tells which contexts have a limit. So on a shared engine, while that
 * limit is the only tool, code stays optimised and each context has a {@link StatementMeter}.
 */
public final class Tools {
  private enum State {
    NONE,
    /** Something wants statements, and has not been looked at yet. */
    UNKNOWN,
    LIMIT_ALONE,
    OTHERS
  }

  private final LcLanguage language;
  private volatile State state = State.NONE;
  private @Nullable StatementRootNode builtIn;

  public Tools(LcLanguage language) {
    this.language = language;
  }

  /** The statement for work that no source spells out. A tool that attaches later visits it. */
  public synchronized StatementRootNode builtIn() {
    if (builtIn == null) {
      builtIn =
          statementIn(Source.newBuilder(LcLanguage.ID, "…", "(built in)").internal(true).build());
    }
    return builtIn;
  }

  public StatementRootNode statementIn(Source source) {
    return new StatementRootNode(language, source.createSection(0, source.getLength()));
  }

  /** Notes which tags the tools want. Truffle reports them just before it instruments a root. */
  public void noteAttached(Set<Class<?>> tags) {
    if (!language.isShared() || !tags.equals(Set.of(StandardTags.StatementTag.class))) {
      state = State.OTHERS;
    } else if (state == State.NONE) {
      state = State.UNKNOWN;
    }
  }

  /**
   * Finds out whether only a statement limit is watching this statement. A limit that exempts some
   * sources has to be treated like any other tool, because optimised code mixes the sources.
   */
  public void review(Supplier<StatementRootNode> statement) {
    if (state == State.UNKNOWN || state == State.LIMIT_ALONE) {
      if (!statement.get().isOnlyCounted()) {
        state = State.OTHERS;
      } else if (state == State.UNKNOWN) {
        state = State.LIMIT_ALONE;
      }
    }
  }

  public boolean areAttached() {
    return state != State.NONE;
  }

  boolean isLimitAlone() {
    return state == State.LIMIT_ALONE;
  }

  public boolean needCodeAsWritten() {
    return areAttached() && !isLimitAlone();
  }
}
