package lc.polyglot;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Map;
import lc.runtime.Value;

/** The variables of a function, as a debugger sees them. */
@ExportLibrary(InteropLibrary.class)
final class LocalScope extends LanguageObject {
  private final String name;
  private final Map<String, Value> variables;

  LocalScope(String name, Map<String, Value> variables) {
    this.name = name;
    this.variables = variables;
  }

  @ExportMessage
  boolean isScope() {
    return true;
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
    return new ReadOnlyArray(variables.keySet().toArray());
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMemberReadable(String member) {
    return variables.containsKey(member);
  }

  @ExportMessage
  @TruffleBoundary
  Object readMember(String member) throws UnknownIdentifierException {
    Value value = variables.get(member);
    if (value == null) {
      throw UnknownIdentifierException.create(member);
    }
    return GuestValue.export(value);
  }

  @Override
  String display(boolean mayEvaluate) {
    return name;
  }
}
