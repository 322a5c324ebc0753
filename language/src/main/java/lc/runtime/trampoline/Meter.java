package lc.runtime.trampoline;

/**
 * Tells the host's limit on statements of the work of optimised code, which has no statement nodes.
 */
public interface Meter {
  /** Called with the number of calls and rounds that optimised code has run since the last time. */
  void countCalls(int calls);
}
