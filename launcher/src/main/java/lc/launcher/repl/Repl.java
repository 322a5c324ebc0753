package lc.launcher.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lc.output.report.Console;
import lc.session.Session;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.linker.FileAccess;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.Signals;

/** Reads entries and runs them. An error or Ctrl-C ends the entry, and keeps all definitions. */
public final class Repl {
  private final Terminal terminal;
  private final Budget budget;
  private final Screen screen;
  private final Workspace workspace;
  private final Commands commands;
  private final LineReader reader;

  private Repl(
      Terminal terminal,
      Settings settings,
      Budget budget,
      BiFunction<Settings, Console, Session> sessions,
      Console outside,
      boolean isRedirected) {
    this.terminal = terminal;
    this.budget = budget;
    this.screen = new Screen(terminal, isRedirected ? outside : null, outside.wording());
    Session session = sessions.apply(settings, screen);
    this.workspace = new Workspace(session, budget);
    this.commands = new Commands(workspace, screen, new StepMode(terminal, screen, budget));
    this.reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("lc")
            .parser(new EntryParser(session))
            .completer(new Completion(session))
            .highlighter(new BracketHighlighter())
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, ".. ")
            .variable(LineReader.BLINK_MATCHING_PAREN, 0)
            .history(new HistoryFile(screen))
            .variable(LineReader.HISTORY_SIZE, 10_000)
            .build();
    budget.onCheck(screen::showProgress);
  }

  /** Runs until the user leaves. If stdout is not the terminal, results go to {@code outside}. */
  public static void start(
      String version,
      Settings settings,
      Budget budget,
      BiFunction<Settings, Console, Session> sessions,
      Console outside,
      boolean isRedirected) {
    Settings shown =
        settings.with(Flag.INTERACTIVE, !isRedirected).with(Flag.ANNOTATE, !isRedirected);
    // Any other provider would load a native library, or start a process, to find the same.
    try (Terminal terminal =
        TerminalBuilder.builder().system(true).provider("ffm").encoding(UTF_8).dumb(true).build()) {
      if (terminal instanceof DumbTerminal) {
        // JLine takes over the signals of every terminal but this kind.
        Signals.register("INT", () -> terminal.raise(Terminal.Signal.INT));
      }
      new Repl(terminal, shown, budget, sessions, outside, isRedirected).loop(version, settings);
    } catch (IOException e) {
      throw LcException.usage("cannot use the terminal: " + FileAccess.reason(e), null);
    }
  }

  private void loop(String version, Settings settings) {
    screen.report(version + ". Type a term, such as (\\x. x x) y, or :help. Ctrl-D leaves.\n");
    terminal.handle(Terminal.Signal.INT, _ -> budget.interrupt());
    while (!commands.wantsToQuit()) {
      try {
        run(reader.readLine(settings.has(Flag.ASCII) ? "\\> " : "λ> "));
      } catch (UserInterruptException lineDropped) {
        // Ctrl-C at the prompt only clears the line.
      } catch (EndOfFileException e) {
        return;
      }
    }
  }

  private void run(String entry) {
    budget.restart();
    screen.startEntry();
    try {
      if (entry.stripLeading().startsWith(":")) {
        commands.run(entry.strip());
      } else {
        workspace.enter(entry);
      }
    } catch (OutOfMemoryError e) {
      screen.error(budget.outOfMemory());
    } catch (LcException e) {
      boolean wasAsked = e.kind() == LcException.Kind.INTERRUPTED;
      screen.report(
          wasAsked
              ? Stream.concat(Stream.of("interrupted"), e.diagnostic().notes().stream())
                  .collect(Collectors.joining("; ", "", "\n"))
              : e.diagnostic().render("error", screen.wording()));
    } finally {
      screen.flush();
    }
  }
}
