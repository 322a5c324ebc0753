package lc.runtime.arithmetic;

import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.firsttier.Origin;
import lc.runtime.firsttier.Primitives;
import lc.runtime.values.Value;

/**
 * A shortcut stands for what a loop such as {@code n succ m} would come to. It is a closure {@code
 * λf. λx. …} with that loop's formula. Its fields are the counter {@code n}, the function {@code
 * λn. n succ m}, and {@code f} once it has been given that.
 */
public final class Shortcuts {
  /** The name of both its binders, unless the loop's step shows which the true result has. */
  public static final String UNKNOWN_BINDER = "#unknown";

  private Shortcuts() {}

  public static boolean isShortcut(Value value) {
    Body body = Code.bodyOf(value);
    return body != null && body.origin().owner().equals(Origin.SHORTCUT);
  }

  /** Whether it is a shortcut whose λs may not be those of the true result. */
  public static boolean hidesBinders(Value value) {
    return isShortcut(value) && Code.of(value).body().parameterName().equals(UNKNOWN_BINDER);
  }

  /** A thunk that runs the loop after all, with this counter. */
  public static Value loopOf(Value shortcut, Value counter) {
    Primitives primitives = Code.of(shortcut).backend().primitives();
    return shortcut.info().size() == 2
        ? primitives.application(shortcut.second(), counter)
        : primitives.application(shortcut.second(), counter, shortcut.third());
  }
}
