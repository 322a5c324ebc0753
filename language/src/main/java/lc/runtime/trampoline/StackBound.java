package lc.runtime.trampoline;

/**
 * How many interpreted calls a machine nests on the Java stack.
 *
 * @param later the bound once it has resumed very many frames from the heap
 * @param mayOverflow whether the thread's stack might be too small for that many
 */
public record StackBound(int atFirst, int later, boolean mayOverflow) {
  public static StackBound fixed(int calls) {
    return new StackBound(calls, calls, true);
  }
}
