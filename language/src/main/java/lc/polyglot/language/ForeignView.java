package lc.polyglot.language;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import lc.polyglot.interop.HostValue;

/** A value of another language, as a tool shows it in a frame of this one. */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "foreign")
public final class ForeignView implements TruffleObject {
  final Object foreign;

  public ForeignView(Object foreign) {
    this.foreign = foreign;
  }

  @ExportMessage
  boolean hasLanguage() {
    return true;
  }

  @ExportMessage
  Class<LcLanguage> getLanguage() {
    return LcLanguage.class;
  }

  @ExportMessage
  @TruffleBoundary
  Object toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
    return HostValue.describe(foreign);
  }
}
