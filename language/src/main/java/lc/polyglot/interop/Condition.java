package lc.polyglot.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import lc.term.Encodings;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Budget;

/**
 * A term that is also a boolean, as a debugger needs the condition of a breakpoint to be. It still
 * shows as the term, since the one for false is also zero and the empty list.
 */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "term")
public final class Condition implements TruffleObject {
  final Object term;
  private final boolean holds;

  private Condition(Object term, boolean holds) {
    this.term = term;
    this.holds = holds;
  }

  /** Makes a result a condition if it is true or false, and else leaves it as it is. */
  public static Object of(Object result) {
    Term normal =
        result instanceof GuestValue guest ? guest.context.quietNormalForm(guest.value) : null;
    if (normal == null) {
      return result;
    }
    boolean holds = Terms.alphaEqual(normal, Encodings.TRUE, Budget.none());
    return holds || Terms.alphaEqual(normal, Encodings.FALSE, Budget.none())
        ? new Condition(result, holds)
        : result;
  }

  @ExportMessage
  boolean isBoolean() {
    return true;
  }

  @ExportMessage
  boolean asBoolean() {
    return holds;
  }
}
