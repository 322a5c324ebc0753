package lc.polyglot.context;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import lc.term.source.Span;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.jspecify.annotations.Nullable;

/** An error of a program, as the host and other languages catch it. */
@ExportLibrary(InteropLibrary.class)
public final class GuestError extends AbstractTruffleException {
  private static final long serialVersionUID = 1L;

  private static final String KIND = "kind";

  private final LcException.Kind kind;
  private final transient Object members;
  private final transient @Nullable SourceSection section;

  private GuestError(
      String message, LcException.Kind kind, @Nullable SourceSection section, Object members) {
    super(message);
    this.members = members;
    this.kind = kind;
    this.section = section;
  }

  /**
   * The exception to throw for an error. It throws a memory error itself, as the one kind that the
   * polyglot API reports as an exhausted resource while the context stays open.
   */
  public static GuestError raise(LcException error, LcContext context) {
    String message = error.diagnostic().render("error", GuestError::wordsFor).stripTrailing();
    if (error.kind().exhaustsMemory()) {
      throw new OutOfMemoryError(message);
    }
    Span span = error.diagnostic().span();
    return new GuestError(
        message,
        error.kind(),
        span == null ? null : context.instance().platform().sectionOf(span),
        context.env().asGuestValue(ProxyArray.fromArray(KIND)));
  }

  private static @Nullable String wordsFor(Remedy remedy) {
    return switch (remedy) {
      case RAISE_STEPS -> "raise lc.MaxSteps";
      case RAISE_TIMEOUT -> "raise lc.Timeout";
      case RAISE_MEMORY -> "raise lc.MaxMemory";
      case ENLARGE_HEAP -> "give the JVM a larger heap; lc.MaxMemory cannot go past it";
      case NORMAL_ORDER -> "set lc.Strategy=normal";
      case ONE_LETTER_NAMES,
          TEXTBOOK_SYNTAX,
          AIT_SYNTAX,
          DEBRUIJN_SYNTAX,
          DEBRUIJN1_SYNTAX,
          BLC_SYNTAX ->
          "set lc.Syntax=" + remedy.syntax();
      case DIGITS -> "toHostNumber gives a numeral as a number";
      case RAISE_SIZE, TRACE, ANY_SHAPE, SIZE, TRAILING_INPUT, BLC8_SYNTAX -> null;
    };
  }

  @ExportMessage
  ExceptionType getExceptionType() {
    return kind == LcException.Kind.SYNTAX || kind == LcException.Kind.INCOMPLETE
        ? ExceptionType.PARSE_ERROR
        : ExceptionType.RUNTIME_ERROR;
  }

  @ExportMessage
  boolean isExceptionIncompleteSource() {
    return kind == LcException.Kind.INCOMPLETE;
  }

  @ExportMessage
  boolean hasMembers() {
    return true;
  }

  @ExportMessage
  Object getMembers(@SuppressWarnings("unused") boolean includeInternal) {
    return members;
  }

  @ExportMessage
  boolean isMemberReadable(String member) {
    return KIND.equals(member);
  }

  @ExportMessage
  Object readMember(String member) throws UnknownIdentifierException {
    if (!isMemberReadable(member)) {
      throw UnknownIdentifierException.create(member);
    }
    return kind.word();
  }

  @ExportMessage
  boolean hasSourceLocation() {
    return section != null;
  }

  @ExportMessage
  SourceSection getSourceLocation() throws UnsupportedMessageException {
    if (section == null) {
      throw UnsupportedMessageException.create();
    }
    return section;
  }
}
