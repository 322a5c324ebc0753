package lc.polyglot.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import lc.polyglot.context.LcContext;

/** An interop object that belongs to this language, and to one of its contexts. */
@ExportLibrary(InteropLibrary.class)
abstract class LanguageObject implements TruffleObject {
  final LcContext context;

  LanguageObject(LcContext context) {
    this.context = context;
  }

  abstract String display(boolean mayEvaluate);

  @ExportMessage
  final boolean hasLanguage() {
    return true;
  }

  @ExportMessage
  final Class<? extends TruffleLanguage<?>> getLanguage() {
    return context.instance().language();
  }

  @ExportMessage
  @TruffleBoundary
  final Object toDisplayString(boolean allowSideEffects) {
    return display(allowSideEffects);
  }
}
