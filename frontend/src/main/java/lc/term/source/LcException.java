package lc.term.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything that stops a program and is the user's to know. */
public final class LcException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Who or what is at fault. */
  public enum Kind {
    SYNTAX(1, "syntax"),
    /** A syntax error that more input could mend. */
    INCOMPLETE(1, "syntax"),
    PROGRAM(1, "program"),
    USAGE(2, "usage"),
    /** The term was proved never to finish. */
    ENDLESS(3, "endless"),
    /** The same, for a term that would also use up all memory. */
    ENDLESS_GROWTH(3, "endless"),
    STEPS(3, "steps"),
    TIMEOUT(3, "timeout"),
    MEMORY(3, "memory"),
    /** Something is too large to read, find or write. */
    LIMIT(3, "size"),
    INTERRUPTED(130, "interrupted");

    private final int exitStatus;
    private final String word;

    Kind(int exitStatus, String word) {
      this.exitStatus = exitStatus;
      this.word = word;
    }

    public int exitStatus() {
      return exitStatus;
    }

    /** What it is called in the output of a run that keeps going. */
    public String word() {
      return word;
    }

    public boolean isLimit() {
      return exitStatus == LIMIT.exitStatus;
    }

    public boolean isEndless() {
      return this == ENDLESS || this == ENDLESS_GROWTH;
    }

    /** Whether memory has run out, or would. */
    public boolean exhaustsMemory() {
      return this == MEMORY || this == ENDLESS_GROWTH;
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

  /** The error for a term that is known never to finish, for this reason. */
  public static LcException endless(String reason, @Nullable String hint) {
    return new LcException(Kind.ENDLESS, "this never finishes: " + reason, null, hint);
  }

  /** The same, for a term that would also use up all memory. */
  public static LcException endlessGrowth(String reason, @Nullable String hint) {
    return new LcException(Kind.ENDLESS_GROWTH, "this never finishes: " + reason, null, hint);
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
    return withHint(new Hint(hint));
  }

  public LcException withHint(String before, Remedy remedy) {
    return withHint(new Hint(before, remedy));
  }

  public LcException withHint(Hint hint) {
    return new LcException(kind, diagnostic.withHint(hint));
  }

  public LcException withNotes(String... notes) {
    return withNotes(List.of(notes));
  }

  public LcException withNotes(List<String> notes) {
    return new LcException(kind, diagnostic.withNotes(notes));
  }
}
