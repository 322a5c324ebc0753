package lc.runtime.trampoline;

/**
 * Tells the host's limit on statements of the work of optimised code, which has no statement nodes.
 */
public interface Meter {
  /** Is told how many calls and rounds of optimised code have run since it was last told. */
  void countCalls(int calls);
}
