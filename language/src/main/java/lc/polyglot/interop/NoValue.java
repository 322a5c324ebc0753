package lc.polyglot.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/** The result of a source that ends in a definition or an import. */
@ExportLibrary(InteropLibrary.class)
public final class NoValue extends LanguageObject {
  public static final NoValue INSTANCE = new NoValue();

  private NoValue() {}

  @ExportMessage
  boolean isNull() {
    return true;
  }

  @Override
  String display(boolean mayEvaluate) {
    return "(no value)";
  }
}
