package lc.runtime.values;

import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * What all values of one λ or one thunk share: their kind, their size and their entry code. As in
 * the STG machine, comparing a value's info table tells compiled code all it needs to know.
 */
public class InfoTable {
  /** The most arguments that one call passes. */
  public static final int MAX_ARGUMENTS = 6;

  /** The kinds of value. */
  public enum Kind {
    LAMBDA,
    /** An application that has not been evaluated: a thunk. */
    DELAY,
    /** A thunk that a machine is working on; its field stands for that machine. */
    BLACK_HOLE,
    /** A thunk whose field is its result. */
    EVALUATED,
    /** A variable with no value: a {@link Symbol} or a {@link Count}. */
    INERT,
    /** A neutral term applied to an argument; these are its two fields. */
    STUCK,
    /** A variable that counts its applications to a {@link Count}, and is otherwise inert. */
    SUCCESSOR,
    /**
     * A function of two arguments that is written in Java, and is called as compiled code is. No
     * term can get hold of one.
     */
    PRIMITIVE,
    /** A {@link Native} function. */
    NATIVE
  }

  private static final Procedure[] NEVER_ENTERED = {};

  public static final InfoTable EVALUATED = new InfoTable(Kind.EVALUATED, 1, false, NEVER_ENTERED);
  static final InfoTable SENTINEL = new InfoTable(Kind.INERT, 0, false, NEVER_ENTERED);

  private final Kind kind;
  final boolean isThunk;

  /** Whether it is a thunk that keeps its result. Those of call by name do not. */
  private final boolean isUpdated;

  private final int size;

  /** How the first tier runs it with all its arguments; null until that is first needed. */
  protected @Nullable Recipe recipe;

  /**
   * By the number of arguments. Codes share their first array, so it is replaced and never changed.
   */
  Procedure[] procedures;

  protected InfoTable(Kind kind, int size, boolean isByName, Procedure[] procedures) {
    this.kind = kind;
    this.isThunk = kind == Kind.DELAY || kind == Kind.BLACK_HOLE || kind == Kind.EVALUATED;
    this.isUpdated = isThunk && !isByName;
    this.size = size;
    this.procedures = procedures;
  }

  public final @Nullable Recipe recipe() {
    return recipe;
  }

  public final Kind kind() {
    return kind;
  }

  public final boolean isLambda() {
    return kind == Kind.LAMBDA;
  }

  /** Whether its values must be forced before they are used. */
  public final boolean isThunk() {
    return isThunk;
  }

  public final boolean isUpdated() {
    return isUpdated;
  }

  /** How many fields its values have. */
  public final int size() {
    return size;
  }

  /**
   * The procedure that applies such a value to so many arguments, or evaluates a thunk. Its inputs
   * are the value and the arguments.
   */
  public final Procedure procedure(int argumentCount) {
    assert isThunk == (argumentCount == 0) && argumentCount <= MAX_ARGUMENTS;
    return procedures[argumentCount];
  }

  public final synchronized void link(int argumentCount, Procedure procedure) {
    Procedure[] linked = procedures.clone();
    linked[argumentCount] = procedure;
    // Other threads read the array without a lock, and must not see it half built.
    VarHandle.storeStoreFence();
    procedures = linked;
  }
}
