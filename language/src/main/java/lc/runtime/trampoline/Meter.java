package lc.runtime.trampoline;

import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/** Tells the host's limit on statements, or a tool, of work that has no statement nodes. */
public interface Meter {
  /** Is told how many calls and rounds of optimised code have run since it was last told. */
  void countCalls(int calls);

  /** What to run at each step that the stepper takes on a term written here. */
  Runnable stepMarker(@Nullable Span span);
}
