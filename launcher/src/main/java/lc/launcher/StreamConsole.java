package lc.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import lc.output.report.Console;
import lc.output.report.Progress;
import lc.term.source.Remedy;

/** Writes UTF-8, whatever the locale. Results are buffered, and flushed before any message. */
final class StreamConsole implements Console {
  private static final int BUFFER_CHARS = 1 << 15;

  /**
   * Output is flushed at most this often. A reader notices no delay, and a million short results do
   * not cost a million writes.
   */
  private static final long NANOS_BETWEEN_FLUSHES = 5_000_000;

  /** An unfinished line is held back until it is this long, as its result may yet fail. */
  private static final int MAX_HELD_CHARS = 1 << 22;

  private final Streams streams;
  private final StringBuilder pending = new StringBuilder();
  private final Progress progress = new Progress(this::writeError);
  private boolean inLine;
  private int flushAt = BUFFER_CHARS;
  private long nextFlush = System.nanoTime();

  StreamConsole(Streams streams) {
    this.streams = streams;
  }

  @Override
  public void write(String text) {
    if (pending.append(text).length() >= flushAt) {
      flushLines();
    }
  }

  private void flushLines() {
    int whole = pending.lastIndexOf("\n") + 1;
    flush(pending.length() >= MAX_HELD_CHARS || (inLine && whole == 0) ? pending.length() : whole);
    flushAt = Math.max(BUFFER_CHARS, 2 * pending.length());
  }

  @Override
  public void flush() {
    flush(pending.length());
  }

  private void flush(int length) {
    if (length == 0) {
      return;
    }
    if (streams.outIsTerminal()) {
      progress.wipe();
    }
    inLine = pending.charAt(length - 1) != '\n';
    byte[] bytes = pending.substring(0, length).getBytes(UTF_8);
    pending.delete(0, length);
    try {
      streams.out().write(bytes);
    } catch (IOException e) {
      inLine = false;
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean abandonLine() {
    int whole = pending.lastIndexOf("\n") + 1;
    if (inLine && whole == 0) {
      return false;
    }
    pending.setLength(whole);
    return true;
  }

  @Override
  public Remedy.Wording wording() {
    return StreamConsole::wordsFor;
  }

  static String wordsFor(Remedy remedy) {
    return switch (remedy) {
      case RAISE_STEPS -> "raise --max-steps";
      case RAISE_SIZE -> "raise --max-size";
      case RAISE_TIMEOUT -> "raise the timeout";
      case RAISE_MEMORY -> "raise --max-memory";
      case ENLARGE_HEAP -> "give Java a larger heap, with -Xmx; --max-memory cannot go past it";
      case NORMAL_ORDER -> "run with -s normal";
      case ONE_LETTER_NAMES -> "use --syntax textbook, or --syntax compact to split every name";
      case TEXTBOOK_SYNTAX,
          AIT_SYNTAX,
          DEBRUIJN_SYNTAX,
          DEBRUIJN1_SYNTAX,
          BLC_SYNTAX,
          BLC8_SYNTAX ->
          "use --syntax " + remedy.syntax();
      case TRACE -> "--trace shows the steps";
      case DIGITS -> "--as auto prints its digits";
      case ANY_SHAPE -> "--as auto shows any result";
      case SIZE -> "count it with --as size";
      case TRAILING_INPUT -> "with --io, what follows the first term is its input";
    };
  }

  @Override
  public void report(String lines) {
    flush();
    if (inLine) {
      write("\n");
      flush();
    }
    progress.wipe();
    writeError(lines);
  }

  /** To be called often during long work. */
  void showProgress(long statementsDone) {
    if (System.nanoTime() - nextFlush < 0) {
      return;
    }
    nextFlush = System.nanoTime() + NANOS_BETWEEN_FLUSHES;
    flushLines();
    if (streams.errIsTerminal() && !(inLine && streams.outIsTerminal())) {
      progress.show(statementsDone);
    }
  }

  void finish() {
    flush();
    progress.wipe();
  }

  private void writeError(String text) {
    try {
      streams.err().write(text.getBytes(UTF_8));
    } catch (IOException nowhereToSaySo) {
      // There is nowhere left to report this. The exit status still shows that the run failed.
    }
  }
}
