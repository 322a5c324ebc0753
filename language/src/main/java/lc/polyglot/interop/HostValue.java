package lc.polyglot.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import lc.polyglot.context.HostConstants;
import lc.polyglot.context.LcContext;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Native;
import lc.runtime.values.Value;
import lc.syntax.notation.TextSink;
import lc.term.source.LcException;

/** A value of another language, carried through a term untouched. Applying it calls it. */
public final class HostValue implements Native {
  private static final InteropLibrary INTEROP = InteropLibrary.getUncached();
  private static final int MAX_LABEL_LENGTH = 60;

  private final HostConstants constants;
  private Object object;

  /** Carries an object in a value of {@code code}, which is that of native functions. */
  static Value of(LcContext context, Object object, InfoTable code) {
    return new Value(code, null, null, new HostValue(object, context.constants()));
  }

  private HostValue(Object object, HostConstants constants) {
    this.constants = constants;
    this.object = object;
  }

  @Override
  public void release() {
    object = "(released)";
  }

  public Object object() {
    return object;
  }

  @Override
  public void noteConstant(Value self) {
    constants.add(self);
  }

  /** What to tell the user when the object does not take a call. */
  @TruffleBoundary
  LcException errorFor(InteropException refusal) {
    if (refusal instanceof ArityException) {
      return LcException.program(
          "cannot apply the host function " + label() + ": it does not take one argument",
          "curry it: a => b => …");
    } else if (refusal instanceof UnsupportedTypeException) {
      return LcException.program("the host function " + label() + " refuses its argument", null);
    }
    return LcException.program(
        "cannot apply the host value " + label() + ": it is not executable",
        "to use it as data, convert it with fromHost");
  }

  @Override
  public String label() {
    String text = describe(object).replaceAll("\\s+", " ");
    return "<" + TextSink.excerpt(MAX_LABEL_LENGTH, out -> out.write(text)).text() + ">";
  }

  public static String describe(Object foreign) {
    try {
      return INTEROP.asString(INTEROP.toDisplayString(foreign, false));
    } catch (UnsupportedMessageException e) {
      throw CompilerDirectives.shouldNotReachHere(e);
    }
  }

  @Override
  public boolean isSame(Native other) {
    if (!(other instanceof HostValue that)) {
      return false;
    }
    try {
      if (INTEROP.isString(object) && INTEROP.isString(that.object)) {
        return INTEROP.asString(object).equals(INTEROP.asString(that.object));
      } else if (INTEROP.fitsInLong(object) && INTEROP.fitsInLong(that.object)) {
        return INTEROP.asLong(object) == INTEROP.asLong(that.object);
      }
    } catch (UnsupportedMessageException e) {
      throw CompilerDirectives.shouldNotReachHere(e);
    }
    return object.equals(that.object) || INTEROP.isIdentical(object, that.object, INTEROP);
  }
}
