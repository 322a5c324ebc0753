package lc.runtime.firsttier;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import lc.runtime.values.Count;
import lc.runtime.values.Environment;
import lc.runtime.values.Value;
import lc.term.Reference;
import org.jspecify.annotations.Nullable;

/** The work of a closure or thunk: a head applied to arguments, all of them atoms. */
public final class Body {
  /** A longer application is cut up, so that no root grows with the size of the program. */
  public static final int MAX_ARGUMENTS = 16;

  private final Origin origin;
  private final Form form;
  private final int @Nullable [] captures;
  private final @Nullable Lowerer lowerer;
  private @Nullable Work work;

  /** Negative until it is first asked for. */
  private int arity = -1;

  /** A head applied to arguments. */
  public record Work(Atom head, List<Atom> arguments) {}

  /** Finds a body's work when it is first needed. It gives the same each time. */
  public interface Lowerer {
    Work lower();
  }

  /** What a body binds, from its origin's depth on. */
  public enum Form {
    /** Nothing. */
    DELAY,
    /** A parameter. */
    LAMBDA,
    /** The closure itself, then a parameter: what {@code Y (λself. λparameter. …)} comes to. */
    FIXED_POINT,
    /** A parameter. The closure is a {@link Count}, and what it captures is its predecessor. */
    COUNTDOWN
  }

  /**
   * Creates a body. {@code captures} are the levels that it uses from outside, in rising order.
   * They are null if there are too many to copy; its one field is then an {@link Environment}.
   */
  public Body(Origin origin, Form form, int @Nullable [] captures, Lowerer lowerer) {
    this.origin = origin;
    this.form = form;
    this.captures = captures;
    this.lowerer = lowerer;
  }

  public Body(Origin origin, Form form, int[] captures, Atom head, List<Atom> arguments) {
    this.origin = origin;
    this.form = form;
    this.captures = captures;
    this.lowerer = null;
    this.work = new Work(head, arguments);
  }

  public Work work() {
    Work known = work;
    if (known == null) {
      known = requireNonNull(lowerer).lower();
      work = known;
    }
    return known;
  }

  public Origin origin() {
    return origin;
  }

  public Form form() {
    return form;
  }

  public boolean isLambda() {
    return form != Form.DELAY;
  }

  /** Whether it is a fixed point, or the outermost λ of a recursive definition. */
  boolean isRecursive() {
    return form == Form.FIXED_POINT || origin.source() instanceof Reference;
  }

  public int parameterLevel() {
    return origin.depth() + (form == Form.FIXED_POINT ? 1 : 0);
  }

  public String parameterName() {
    return origin.binders().get(parameterLevel()).name();
  }

  public boolean sharesEnvironment() {
    return captures == null;
  }

  public int fieldCount() {
    return captures == null ? 1 : captures.length;
  }

  public int capturedLevel(int field) {
    return requireNonNull(captures)[field];
  }

  public int fieldOf(int level) {
    return Arrays.binarySearch(requireNonNull(captures), level);
  }

  /** Whether a variable from outside is used, or is a constant. If not, its value is not kept. */
  public boolean keeps(int level) {
    return captures == null
        || fieldOf(level) >= 0
        || origin.binders().get(level).constant() != null;
  }

  /** What a variable from outside this body stands for in {@code closure}. */
  public Value valueAt(int level, Value closure) {
    Value constant = origin.binders().get(level).constant();
    if (constant != null) {
      return constant;
    }
    return captures == null
        ? Environment.get(closure.first(), level)
        : closure.field(fieldOf(level));
  }

  /** The levels of its variables that are not in a shared environment, rising. */
  public int[] unsharedLevels() {
    int copied = captures == null ? 0 : captures.length;
    int[] levels =
        Arrays.copyOf(
            captures == null ? new int[0] : captures, copied + innerDepth() - origin.depth());
    for (int i = copied; i < levels.length; i++) {
      levels[i] = origin.depth() + i - copied;
    }
    return levels;
  }

  /** One more than the highest level that it binds. */
  public int innerDepth() {
    return isLambda() ? parameterLevel() + 1 : origin.depth();
  }

  public Atom head() {
    return work().head();
  }

  public List<Atom> arguments() {
    return work().arguments();
  }

  /** How many arguments it takes before it does any work, or more than any application has. */
  public int arity() {
    if (arity < 0) {
      int count = isLambda() ? 1 : 0;
      for (Code inner = isLambda() ? innerLambda() : null;
          inner != null && count <= MAX_ARGUMENTS;
          inner = inner.body().innerLambda()) {
        count++;
      }
      arity = count;
    }
    return arity;
  }

  /** The abstraction that is the whole of this body, if one is. */
  public @Nullable Code innerLambda() {
    return arguments().isEmpty() && head() instanceof Atom.Nested nested && nested.code().isLambda()
        ? nested.code()
        : null;
  }
}
