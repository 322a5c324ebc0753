package lc.runtime;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Value} does when it is applied or forced. Contexts that share an engine share it.
 */
public final class Code {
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
    /** A {@link Native} function. */
    NATIVE
  }

  public static final Code EVALUATED = new Code(Kind.EVALUATED, 1, null, null);

  private final Kind kind;
  private final boolean isThunk;
  private final int size;
  private final @Nullable Body body;
  private final @Nullable Backend backend;
  private final @Nullable CallTarget[] entries = new CallTarget[MAX_ARGUMENTS + 1];

  private @Nullable Versions versions;

  private Code(Kind kind, int size, @Nullable Body body, @Nullable Backend backend) {
    this.kind = kind;
    this.isThunk = kind == Kind.DELAY || kind == Kind.BLACK_HOLE || kind == Kind.EVALUATED;
    this.size = size;
    this.body = body;
    this.backend = backend;
  }

  public static Code of(Body body, Backend backend) {
    return new Code(body.isLambda() ? Kind.LAMBDA : Kind.DELAY, body.fieldCount(), body, backend);
  }

  static Code primitive(Kind kind, int size, Backend backend) {
    return new Code(kind, size, null, backend);
  }

  public Kind kind() {
    return kind;
  }

  public boolean isLambda() {
    return kind == Kind.LAMBDA;
  }

  /** Whether its values must be forced before they are used. */
  public boolean isThunk() {
    return isThunk;
  }

  /** How many fields its values have. */
  public int size() {
    return size;
  }

  public boolean hasBody() {
    return body != null;
  }

  public Body body() {
    return requireNonNull(body);
  }

  public synchronized Versions versions() {
    if (versions == null) {
      versions = new Versions(this);
    }
    return versions;
  }

  public Backend backend() {
    return requireNonNull(backend);
  }

  /**
   * The target that applies a value of this code to so many arguments, or evaluates a thunk. It is
   * called with the machine, the value and the arguments.
   */
  public CallTarget entry(int argumentCount) {
    CallTarget entry = entries[argumentCount];
    return entry != null ? entry : createEntry(argumentCount);
  }

  @TruffleBoundary
  private CallTarget createEntry(int argumentCount) {
    CallTarget entry = backend().entry(this, argumentCount);
    VarHandle.storeStoreFence();
    entries[argumentCount] = entry;
    return entry;
  }
}
