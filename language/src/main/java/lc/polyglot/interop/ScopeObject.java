package lc.polyglot.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Set;
import lc.polyglot.context.LcContext;

/** Names and their values, as an interop scope. */
@ExportLibrary(InteropLibrary.class)
abstract class ScopeObject extends LanguageObject {
  ScopeObject(LcContext context) {
    super(context);
  }

  abstract Set<String> listedNames();

  abstract boolean has(String name);

  /** The value of a name that it {@link #has}. */
  abstract Object read(String name);

  @ExportMessage
  final boolean isScope() {
    return true;
  }

  @ExportMessage
  final boolean hasMembers() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  final Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
    return new ReadOnlyArray(context, listedNames().toArray());
  }

  @ExportMessage
  @TruffleBoundary
  final boolean isMemberReadable(String name) {
    return has(name);
  }

  @ExportMessage
  @TruffleBoundary
  final Object readMember(String name) throws UnknownIdentifierException {
    if (!has(name)) {
      throw UnknownIdentifierException.create(name);
    }
    return read(name);
  }
}
