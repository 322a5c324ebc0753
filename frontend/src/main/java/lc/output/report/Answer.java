package lc.output.report;

import java.util.List;
import java.util.function.Supplier;
import lc.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluation gave: a term or else text. For a host, the term may be an opaque value.
 *
 * @param steps the textbook's count, or -1 if the engine did the work
 * @param trace the terms on the way, if they were kept for JSON
 * @param preview what a terminal needs besides, if the answer is for one
 */
public record Answer(
    @Nullable Term term, String text, long steps, List<String> trace, @Nullable Preview preview) {
  /**
   * Work that is put off until the answer is shown.
   *
   * @param reading gives the term's reading, or null if it has none
   * @param whole gives all of the term, of which the answer may hold only as much as a terminal
   *     shows
   */
  public record Preview(Supplier<@Nullable String> reading, Supplier<Term> whole) {}

  public static Answer of(Term term) {
    return new Answer(term, "", -1, List.of(), null);
  }

  public static Answer of(String text) {
    return new Answer(null, text, -1, List.of(), null);
  }

  public Answer reachedBy(long stepCount, List<String> lines) {
    return new Answer(term, text, stepCount, lines, preview);
  }

  public Answer with(Preview forTerminal) {
    return new Answer(term, text, steps, trace, forTerminal);
  }

  /** The answer with nothing left out. */
  public Answer inFull() {
    return preview == null ? this : of(preview.whole().get());
  }
}
