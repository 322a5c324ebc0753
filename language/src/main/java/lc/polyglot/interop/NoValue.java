package lc.polyglot.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import lc.polyglot.context.LcContext;

/** The result of a source that ends in a definition or an import. */
@ExportLibrary(InteropLibrary.class)
public final class NoValue extends LanguageObject {

  public NoValue(LcContext context) {
    super(context);
  }

  @ExportMessage
  boolean isNull() {
    return true;
  }

  @Override
  String display(boolean mayEvaluate) {
    return "(no value)";
  }
}
