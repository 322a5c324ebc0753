package lc.reasoning.proof;

import java.util.Locale;
import lc.syntax.parser.ProofFile;
import lc.term.source.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * What was found of one proof, or of a part of it.
 *
 * @param problem where and why it fails, unless it is right
 */
public record Verdict(ProofFile.Proof proof, Kind kind, @Nullable Diagnostic problem) {
  static Verdict of(ProofFile.Proof proof, Kind failure, @Nullable Diagnostic problem) {
    return new Verdict(proof, problem == null ? Kind.OK : failure, problem);
  }

  /**
   * Combines this verdict with that on a later part of the proof. The first failure counts, except
   * that a wrong step outweighs an earlier undecided one.
   */
  public Verdict then(Verdict later) {
    return kind == Kind.OK || (kind == Kind.UNDECIDED && later.kind == Kind.WRONG) ? later : this;
  }

  boolean isFinal() {
    return kind != Kind.OK && kind != Kind.UNDECIDED;
  }

  /** How a proof can turn out. */
  public enum Kind {
    OK,
    WRONG,
    /** Its steps are right, but an {@code eval} ends before the normal form. */
    UNFINISHED,
    /** An earlier proof has its name. */
    DUPLICATE,
    /** A search reached its bound. */
    UNDECIDED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
