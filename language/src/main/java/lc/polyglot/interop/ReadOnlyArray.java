package lc.polyglot.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Arrays;
import java.util.stream.Collectors;
import lc.polyglot.context.LcContext;
import lc.term.limits.Budget;
import lc.term.source.LcException;

/** An interop array. */
@ExportLibrary(InteropLibrary.class)
final class ReadOnlyArray extends LanguageObject {
  private final Object[] elements;

  ReadOnlyArray(LcContext context, Object[] elements) {
    super(context);
    this.elements = elements;
  }

  @ExportMessage
  boolean hasArrayElements() {
    return true;
  }

  @ExportMessage
  long getArraySize() {
    return elements.length;
  }

  @ExportMessage
  boolean isArrayElementReadable(long index) {
    return index >= 0 && index < elements.length;
  }

  @ExportMessage
  Object readArrayElement(long index) throws InvalidArrayIndexException {
    if (!isArrayElementReadable(index)) {
      throw InvalidArrayIndexException.create(index);
    }
    return elements[(int) index];
  }

  @Override
  String display(boolean mayEvaluate) {

    context.startClock();
    Budget budget = context.budget();
    try {
      return Arrays.stream(elements)
          .peek(_ -> budget.poll())
          .map(HostValue::describe)
          .collect(Collectors.joining(", ", "[", "]"));
    } catch (LcException e) {
      return "(a list too long to show)";
    }
  }
}
