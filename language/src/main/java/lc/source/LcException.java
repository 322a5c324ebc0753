package lc.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything that stops a program and is the user's to know. */
public final class LcException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Who or what is at fault. */
  public enum Kind {
    SYNTAX(1),
    /** A syntax error that more input could mend. */
    INCOMPLETE(1),
    PROGRAM(1),
    USAGE(2),
    LIMIT(3),
    MEMORY(3),
    INTERRUPTED(130);

    private final int exitStatus;

    Kind(int exitStatus) {
      this.exitStatus = exitStatus;
    }

    public int exitStatus() {
      return exitStatus;
    }
  }

  private final Kind kind;
  private final transient Diagnostic diagnostic;

  public LcException(Kind kind, Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.kind = kind;
    this.diagnostic = diagnostic;
  }

  public LcException(Kind kind, String message, @Nullable Span span, @Nullable String hint) {
    this(kind, new Diagnostic(message, span, hint));
  }

  public static LcException program(String message, @Nullable String hint) {
    return new LcException(Kind.PROGRAM, message, null, hint);
  }

  public static LcException usage(String message, @Nullable String hint) {
    return new LcException(Kind.USAGE, message, null, hint);
  }

  public static LcException limit(String message, @Nullable String hint) {
    return new LcException(Kind.LIMIT, message, null, hint);
  }

  public Kind kind() {
    return kind;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }

  /** This error, placed at {@code span} unless it has a place already. */
  public LcException at(@Nullable Span span) {
    return diagnostic.span() != null
        ? this
        : new LcException(
            kind,
            new Diagnostic(diagnostic.message(), span, diagnostic.notes(), diagnostic.hint()));
  }

  public LcException withHint(String hint) {
    return new LcException(
        kind, new Diagnostic(diagnostic.message(), diagnostic.span(), diagnostic.notes(), hint));
  }

  public LcException withNotes(String... notes) {
    return new LcException(
        kind,
        new Diagnostic(diagnostic.message(), diagnostic.span(), List.of(notes), diagnostic.hint()));
  }
}
