package lc.polyglot;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import lc.runtime.Embedded;
import lc.term.Definition;
import lc.term.Opaque;
import lc.term.Reference;
import lc.term.Term;

/** A context's bindings. The prelude and the helpers can be read, but are not listed. */
@ExportLibrary(InteropLibrary.class)
final class GlobalScope extends LanguageObject {
  private final LcContext context;

  GlobalScope(LcContext context) {
    this.context = context;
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
    return new ReadOnlyArray(context.names().own().keySet().toArray());
  }

  @ExportMessage(name = "isMemberReadable")
  @ExportMessage(name = "isMemberModifiable")
  @ExportMessage(name = "hasMemberReadSideEffects")
  @TruffleBoundary
  boolean isDefined(String name) {
    return context.names().find(name) != null;
  }

  @ExportMessage
  boolean isMemberInsertable(String name) {
    return !isDefined(name);
  }

  /** Reading a definition evaluates it. */
  @ExportMessage
  @TruffleBoundary
  Object readMember(String name) throws UnknownIdentifierException {
    Definition definition = context.names().find(name);
    if (definition == null) {
      throw UnknownIdentifierException.create(name);
    }
    Term use = new Reference(definition, null);
    return context.serve(machine -> context.evaluate(use, context.compiler()::compile, machine));
  }

  @ExportMessage
  @TruffleBoundary
  void writeMember(String name, Object value) {
    Embedded embedded = primitives -> GuestValue.internalize(value, primitives);
    context.names().define(Definition.of(name, new Opaque(name, embedded)));
  }

  @Override
  String display(boolean mayEvaluate) {
    return "definitions";
  }
}
