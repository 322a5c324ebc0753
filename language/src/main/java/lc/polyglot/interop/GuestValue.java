package lc.polyglot.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.api.utilities.TriState;
import lc.polyglot.context.LcContext;
import lc.readback.Reifier;
import lc.runtime.firsttier.Body;
import lc.runtime.firsttier.Code;
import lc.runtime.values.InfoTable;
import lc.runtime.values.Value;
import lc.syntax.notation.Format;
import lc.syntax.notation.Printer;
import lc.syntax.notation.TextSink;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A value as other languages see it: a function, whose display string is its term. Each
 * {@code @ExportMessage} answers one message of Truffle's interop protocol.
 */
@ExportLibrary(InteropLibrary.class)
public final class GuestValue extends LanguageObject {
  private static final String TO_STRING = "toString";
  private static final int MAX_DISPLAY_LENGTH = 1 << 24;

  final Value value;
  private final @Nullable Term term;

  /** Wraps a value; {@code term} is what it was made from, if that is how it should show. */
  GuestValue(LcContext context, Value value, @Nullable Term term) {
    super(context);
    this.value = value;
    this.term = term;
  }

  /** Host values go back out as they came in. */
  static Object export(LcContext context, Value value) {
    Value known = value.isForced() ? value.forced() : value;
    return known.payload() instanceof HostValue host
        ? host.object()
        : new GuestValue(context, known, null);
  }

  /** The inverse of {@link #export}; {@code nativeCode} is that of native functions. */
  static Value internalize(LcContext context, Object object, InfoTable nativeCode) {
    return object instanceof GuestValue guest
        ? guest.value
        : HostValue.of(context, object, nativeCode);
  }

  @ExportMessage
  boolean isExecutable() {
    return true;
  }

  @ExportMessage
  static final class Execute {

    /**
     * The fast path, cached for up to three numbers of arguments. It has no boundary, so Graal can
     * inline it, and the function too, into a caller in another language.
     */
    @Specialization(
        guards = {"arguments.length == apply.argumentCount", "apply.serves(function)"},
        limit = "3",
        excludeForUncached = true)
    static Object atOnce(
        GuestValue function,
        Object[] arguments,
        @Cached("create(function, arguments.length)") ApplyNode apply) {
      return export(function.context, apply.execute(function, arguments));
    }

    /**
     * The general path: for a thunk, for very many arguments, and for results that must be
     * normalised.
     */
    @Specialization
    @TruffleBoundary
    static Object oneByOne(GuestValue function, Object[] arguments) {
      LcContext context = function.context;
      InfoTable nativeCode = context.loader().primitives().nativeFunction();
      return context.serve(
          machine -> {
            Value result = machine.force(function.value);
            for (Object argument : arguments) {
              result = machine.apply(result, internalize(context, argument, nativeCode));
            }
            return Results.of(context, result, machine);
          });
    }
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  Object getMembers(boolean includeInternal) {
    return new ReadOnlyArray(context, includeInternal ? new Object[] {TO_STRING} : new Object[0]);
  }

  /** JavaScript shows a function as native code unless it has a {@code toString} of its own. */
  @ExportMessage(name = "isMemberInvocable")
  @ExportMessage(name = "isMemberInternal")
  boolean isToString(String member) {
    return TO_STRING.equals(member);
  }

  @ExportMessage
  @TruffleBoundary
  Object invokeMember(String member, @SuppressWarnings("unused") Object[] arguments)
      throws UnknownIdentifierException {
    if (!isToString(member)) {
      throw UnknownIdentifierException.create(member);
    }
    return display(true);
  }

  @Override
  String display(boolean mayEvaluate) {
    context.startClock();
    Term shown = term;
    if (shown == null && mayEvaluate && context.settings().strategy() == Strategy.NORMAL) {
      shown = context.quietNormalForm(value);
    }
    Budget budget = context.budget();
    try {
      Term result = shown != null ? shown : Reifier.of(value, context.runner());
      Printer printer = new Printer(Format.TERM, false, budget);
      return TextSink.excerpt(MAX_DISPLAY_LENGTH, out -> printer.write(result, out)).text();
    } catch (LcException e) {
      return "(a term too large to show)";
    }
  }

  @ExportMessage
  @TruffleBoundary
  boolean hasSourceLocation() {
    return span() != null;
  }

  @ExportMessage
  @TruffleBoundary
  SourceSection getSourceLocation() throws UnsupportedMessageException {
    Span span = span();
    if (span == null) {
      throw UnsupportedMessageException.create();
    }
    return context.instance().platform().sectionOf(span);
  }

  private @Nullable Span span() {
    if (value.written() != null) {
      return value.written().span();
    }
    Body body = Code.bodyOf(value);
    return body == null ? null : body.origin().written().span();
  }

  @ExportMessage
  TriState isIdenticalOrUndefined(Object other) {
    return other instanceof GuestValue guest
        ? TriState.valueOf(value == guest.value)
        : TriState.UNDEFINED;
  }

  @ExportMessage
  @TruffleBoundary
  int identityHashCode() {
    return System.identityHashCode(value);
  }
}
