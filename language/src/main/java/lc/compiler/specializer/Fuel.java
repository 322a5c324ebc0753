package lc.compiler.specializer;

import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import org.jspecify.annotations.Nullable;

/**
 * How much more may be inlined on one path through a root. Steps bound the time that building it
 * takes, and instructions its size; steps on known values emit nothing, so they can be many.
 */
final class Fuel {
  /** Past this cost a function is called, not inlined. */
  private static final int FOR_FUNCTIONS = 300;

  /**
   * Constructors and the branches of a case are inlined up to this higher cost. Calling one instead
   * would mean allocating the closures of all the other branches.
   */
  private static final int FOR_SMALL_CALLS = 600;

  /** Each dispatch nests the nodes, and so the Java stack, one level deeper. */
  private static final int MAX_DISPATCHES = 10;

  /** Every branch copies the work that is pending, so a root's size needs a bound of its own. */
  private static final int MAX_ROOT_INSTRUCTIONS = 200;

  /** In a flat profile most cases meet many codes, so large roots are mostly rare paths. */
  private static final int MAX_ROOT_INSTRUCTIONS_IF_FLAT = 40;

  private static final int MAX_BRANCHES = 4;
  private static final int MAX_RECURSION = 1;

  private final @Nullable CodeRoot root;
  private int spent;
  private int dispatches;

  Fuel(@Nullable CodeRoot root) {
    this.root = root;
  }

  Fuel forBranch() {
    Fuel fuel = new Fuel(root);
    fuel.spent = spent;
    fuel.dispatches = dispatches + 1;
    return fuel;
  }

  void spend(Body body) {
    spent += 1 + body.arguments().size();
  }

  boolean allowsSmallCalls() {
    return spent < FOR_SMALL_CALLS;
  }

  /** Whether to inline the call whose work is {@code work}, made from {@code history}. */
  boolean allowsInlining(Code work, boolean isLocal, boolean isConstant, History history) {
    if (isConstant || CodeShapes.forwards(work.body())) {
      return allowsSmallCalls();
    }
    return history.count(work) < MAX_RECURSION
        && (isLocal ? allowsSmallCalls() : spent < FOR_FUNCTIONS && rootHasRoom());
  }

  /**
   * Whether a call of an unknown function may become a case on its code. In the root of a data
   * value, such as a list cell, it may not. That root is shared by every loop over such data and is
   * the first to get hot, so with a case it would become the head of all those loops, and each
   * round would allocate the loop's branches as closures.
   */
  boolean allowsDispatch() {
    if (root != null && CodeShapes.isData(root.signature.code)) {
      return false;
    }
    return dispatches < MAX_DISPATCHES && allowsSmallCalls() && rootHasRoom();
  }

  int branchLimit() {
    return rootHasRoom() ? MAX_BRANCHES : 0;
  }

  private boolean rootHasRoom() {
    return root == null
        || root.instructionCount()
            < (root.isFlat ? MAX_ROOT_INSTRUCTIONS_IF_FLAT : MAX_ROOT_INSTRUCTIONS);
  }
}
