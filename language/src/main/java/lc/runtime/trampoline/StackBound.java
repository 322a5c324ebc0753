package lc.runtime.trampoline;

/**
 * How many interpreted calls a machine nests on the Java stack.
 *
 * @param later the bound once it has resumed very many frames from the heap
 */
public record StackBound(int atFirst, int later) {
  public static StackBound fixed(int calls) {
    return new StackBound(calls, calls);
  }
}
