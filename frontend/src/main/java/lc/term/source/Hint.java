package lc.term.source;

import org.jspecify.annotations.Nullable;

/** What to try: a sentence that may have a remedy in it, for a front end to put into words. */
public record Hint(String before, @Nullable Remedy remedy, String after) {
  public Hint(String text) {
    this(text, null, "");
  }

  public Hint(String before, Remedy remedy) {
    this(before, remedy, "");
  }

  /** Null if the front end lacks the remedy. */
  public @Nullable String in(Remedy.Wording wording) {
    String words = remedy == null ? "" : wording.of(remedy);
    return words == null ? null : before + words + after;
  }
}
