package lc.polyglot.interop;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.CachedLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Set;
import lc.polyglot.context.GuestError;
import lc.polyglot.context.LcContext;
import lc.syntax.parser.Characters;
import lc.term.Definition;
import lc.term.Reference;
import lc.term.Term;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** A context's bindings. The prelude and the helpers can be read, but are not listed. */
@ExportLibrary(InteropLibrary.class)
public final class GlobalScope extends ScopeObject {

  public GlobalScope(LcContext context) {
    super(context);
  }

  @Override
  Set<String> listedNames() {
    return context.names().own().keySet();
  }

  @Override
  boolean has(String name) {
    return find(name) != null;
  }

  @Override
  Object read(String name) {
    Term use = new Reference(requireNonNull(find(name)), null);
    return context.serve(
        machine -> Results.of(context, context.evaluate(use, context.loader()::compile), machine));
  }

  private @Nullable Definition find(String name) {
    return context.names().find(Characters.normalized(name));
  }

  /** Any definition can be replaced or called, and reading one evaluates it. */
  @ExportMessage(name = "isMemberModifiable")
  @ExportMessage(name = "hasMemberReadSideEffects")
  @ExportMessage(name = "isMemberInvocable")
  boolean isDefined(String name) {
    return isMemberReadable(name);
  }

  @ExportMessage
  Object invokeMember(
      String name, Object[] arguments, @CachedLibrary(limit = "3") InteropLibrary functions)
      throws UnknownIdentifierException,
          UnsupportedMessageException,
          UnsupportedTypeException,
          ArityException {
    Object function = readMember(name);
    if (!functions.isExecutable(function)) {
      throw refusal(function);
    }
    return functions.execute(function, arguments);
  }

  @TruffleBoundary
  private GuestError refusal(Object host) {
    return GuestError.raise(
        LcException.program(
            "cannot apply the host value " + HostValue.describe(host) + ": it is not executable",
            null),
        context);
  }

  @ExportMessage
  boolean isMemberInsertable(String name) {
    return !isDefined(name);
  }

  @ExportMessage
  @TruffleBoundary
  void writeMember(String written, Object value) {
    String name = Characters.normalized(written);
    Definition definition = Binding.definition(context, name, Binding.valueOf(context, value));
    context.evaluator().letGoOf(context.names().define(definition));
  }

  @Override
  String display(boolean mayEvaluate) {
    return "definitions";
  }
}
