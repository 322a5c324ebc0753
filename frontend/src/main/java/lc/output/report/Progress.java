package lc.output.report;

import java.time.Duration;
import lc.syntax.notation.TextSink;
import lc.term.limits.MemoryLimit;

/** The line that shows, on a terminal, that long work is going on. */
public final class Progress {
  private static final long QUIET_SECONDS = 2;

  private final TextSink terminal;
  private long started = System.nanoTime();
  private long secondsShown;
  private int width;

  public Progress(TextSink terminal) {
    this.terminal = terminal;
  }

  public void restart() {
    started = System.nanoTime();
    secondsShown = 0;
  }

  /** To be called often, while the cursor is at the start of a line or after this one. */
  public void show() {
    show(0);
  }

  /** The same, in a batch of which so many statements are done. */
  public void show(long done) {
    long seconds = Duration.ofNanos(System.nanoTime() - started).toSeconds();
    if (seconds >= QUIET_SECONDS && seconds > secondsShown) {
      secondsShown = seconds;
      Runtime runtime = Runtime.getRuntime();
      long mebibytes = (runtime.totalMemory() - runtime.freeMemory()) / MemoryLimit.MIB;
      String line =
          "working… "
              + seconds
              + " s, "
              + (done > 1 ? done + " done, " : "")
              + mebibytes
              + " MiB (Ctrl-C stops it)";
      wipe();
      width = line.length();
      terminal.write(line);
    }
  }

  public void wipe() {
    if (width > 0) {
      // Two more columns are wiped, for the ^C that the terminal may have echoed.
      terminal.write("\r" + " ".repeat(width + 2) + "\r");
      width = 0;
    }
  }
}
