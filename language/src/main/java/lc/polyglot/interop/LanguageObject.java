package lc.polyglot.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import lc.polyglot.language.LcLanguage;

/** An interop object that belongs to this language. */
@ExportLibrary(InteropLibrary.class)
abstract class LanguageObject implements TruffleObject {
  abstract String display(boolean mayEvaluate);

  @ExportMessage
  final boolean hasLanguage() {
    return true;
  }

  @ExportMessage
  final Class<LcLanguage> getLanguage() {
    return LcLanguage.class;
  }

  @ExportMessage
  @TruffleBoundary
  final Object toDisplayString(boolean allowSideEffects) {
    return display(allowSideEffects);
  }
}
