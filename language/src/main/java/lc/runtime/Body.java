package lc.runtime;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The work of a closure or thunk: a head applied to arguments, all of them atoms. */
public final class Body {
  private final Origin origin;
  private final Form form;
  private final int @Nullable [] captures;
  private final Atom head;
  private final List<Atom> arguments;
  private final int arity;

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
  public Body(
      Origin origin, Form form, int @Nullable [] captures, Atom head, List<Atom> arguments) {
    this.origin = origin;
    this.form = form;
    this.captures = captures;
    this.head = head;
    this.arguments = arguments;
    Code inner = innerLambda();
    this.arity = form == Form.DELAY ? 0 : inner == null ? 1 : 1 + inner.body().arity;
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

  public Atom head() {
    return head;
  }

  public List<Atom> arguments() {
    return arguments;
  }

  /** How many arguments it takes before it does any work. */
  public int arity() {
    return arity;
  }

  /** The abstraction that is the whole of this body, if one is. */
  public @Nullable Code innerLambda() {
    return arguments.isEmpty() && head instanceof Atom.Nested nested && nested.code().isLambda()
        ? nested.code()
        : null;
  }
}
