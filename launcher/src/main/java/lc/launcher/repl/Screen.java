package lc.launcher.repl;

import lc.output.report.Console;
import lc.output.report.Progress;
import lc.term.source.Remedy;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** The terminal as a console. While an entry is silent for long, its last line shows it working. */
final class Screen implements Console {

  private final Terminal terminal;
  private final StringBuilder pending = new StringBuilder();
  private final Progress progress;
  private boolean inLine;

  private final @Nullable Console redirected;
  private final Remedy.Wording ofOptions;

  Screen(Terminal terminal, @Nullable Console redirected, Remedy.Wording ofOptions) {
    this.ofOptions = ofOptions;
    this.redirected = redirected;
    this.terminal = terminal;
    this.progress = new Progress(terminal.writer()::print);
  }

  void startEntry() {
    progress.restart();
  }

  void showProgress() {
    if (!pending.isEmpty()) {
      flush();
    } else if (!inLine) {
      progress.show();
      terminal.flush();
    }
  }

  @Override
  public void write(String text) {
    if (redirected != null) {
      redirected.write(text);
    } else {
      pending.append(text);
    }
  }

  @Override
  public boolean abandonLine() {
    pending.setLength(pending.lastIndexOf("\n") + 1);
    return redirected == null || redirected.abandonLine();
  }

  @Override
  public void flush() {
    progress.wipe();
    if (!pending.isEmpty()) {
      inLine = pending.charAt(pending.length() - 1) != '\n';
      terminal.writer().print(pending);
      pending.setLength(0);
    }
    terminal.flush();
    if (redirected != null) {
      redirected.flush();
    }
  }

  /** What no command can change is changed by an option, at the next start. */
  @Override
  public Remedy.Wording wording() {
    return remedy ->
        switch (remedy) {
          case NORMAL_ORDER -> "use :strategy normal";

          case TRACE -> ":trace shows the steps";
          case DIGITS -> ":as auto prints its digits";
          case ANY_SHAPE -> ":as auto shows any result";
          case SIZE -> "count it with :as size";
          default ->
              remedy.syntax() != null ? "use :syntax " + remedy.syntax() : ofOptions.of(remedy);
        };
  }

  @Override
  public void report(String lines) {
    flush();
    pending.append(inLine ? "\n" + lines : lines);
    flush();
  }
}
