package lc.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import lc.launcher.repl.Repl;
import lc.output.report.Tally;
import lc.output.report.TimeProfile;
import lc.session.Session;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.standalone.Standalone;
import lc.syntax.linker.FileAccess;
import lc.syntax.linker.LinkedSource;
import lc.term.limits.Budget;
import lc.term.limits.MemoryLimit;
import lc.term.source.Diagnostic;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** One run of {@code lc}. Whatever goes wrong, it ends in a message and an exit status. */
public final class Command {
  private static final int INTERNAL_ERROR = 70;

  private final Streams streams;
  private final Watch watch;
  private final StreamConsole console;

  /** Null unless programs have started to run that keep going. */
  private @Nullable Tally tally;

  public Command(Streams streams, Watch watch) {
    this.streams = streams;
    this.watch = watch;
    this.console = new StreamConsole(streams);
  }

  /**
   * Runs on a thread of its own, which has the stack that the engine needs. Gives the exit status.
   */
  public int run(List<String> arguments) {
    int[] status = {INTERNAL_ERROR};
    Thread thread =
        new Thread(null, () -> status[0] = statusOf(arguments), "lc", Standalone.STACK_BYTES);
    thread.start();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return LcException.Kind.INTERRUPTED.exitStatus();
    }
    return status[0];
  }

  private int statusOf(List<String> arguments) {
    try {
      return runAndReport(arguments);
    } catch (UncheckedIOException e) {
      String reason = FileAccess.reason(requireNonNull(e.getCause()));
      // A reader that has seen enough, such as head, is no error.
      return reason.contains("pipe")
          ? 0
          : report(LcException.usage("cannot write the output: " + reason, null));
    } catch (RuntimeException | Error e) {
      if (watch.isEnding()) {
        return LcException.Kind.INTERRUPTED.exitStatus();
      }
      console.report(
          "lc: internal error: " + e + "\nhint: this is a bug in lc; please report it\n");
      if (System.getenv("LC_DEBUG") != null) {
        e.printStackTrace(new PrintStream(streams.err(), true, UTF_8));
      }
      return INTERNAL_ERROR;
    }
  }

  private int runAndReport(List<String> arguments) {
    int status = 0;
    try {
      run(Arguments.parse(arguments));
      console.finish();
    } catch (LcException e) {
      status = report(e);
    }
    if (tally == null) {
      return status;
    }
    console.report("lc: " + tally + "\n");
    return Math.max(status, tally.highestStatus());
  }

  private int report(LcException error) {
    console.error(error);
    return error.kind().exitStatus();
  }

  private void run(Invocation call) {
    if (call.help) {
      console.write(Help.TEXT);
      return;
    }
    Settings settings =
        call.settings.with(Flag.HIGHLIGHT, streams.outIsTerminal() && wantsColour());
    String warning =
        call.maxMemory == null ? null : MemoryLimit.warningFor(call.maxMemory, "--max-memory");
    if (warning != null) {
      console.warn(new Diagnostic(warning, null, "LC_JAVA_OPTS=-Xmx… sets the heap"));
    }
    Budget budget =
        new Budget(
            call.timeout,
            new HeapLimit(requireNonNullElse(call.maxMemory, HeapLimit.DEFAULT_BYTES), watch));
    try (Graal graal = new Graal(call, streams, budget)) {
      if (!call.graalOptions.isEmpty()) {
        graal.enter();
        budget.restart();
      }
      if (call.version) {
        console.write(
            Help.version()
                + "\nJIT: "
                + graal.jitStatus()
                + "\nTiers: "
                + graal.tierNames()
                + "\n");
      } else if (call.testFile != null) {
        watch.started(budget, null);
        budget.onCheck(() -> console.showProgress(0));
        MarkingRun.run(call.testFile, call, graal.evaluator(), budget, console);
      } else if (graal.startsRepl()
          && (settings.has(Flag.PROFILE) || call.profilesTime || call.watchedName != null)) {
        throw LcException.usage(
            (call.profilesTime
                    ? "--profile-time"
                    : call.watchedName != null ? "--calls" : "--profile")
                + " needs a program to run",
            null);
      } else if (graal.startsRepl()) {
        Repl.start(
            Help.version(), settings, budget, graal::newSession, console, !streams.outIsTerminal());
      } else {
        watch.started(budget, settings.has(Flag.KEEP_GOING) ? null : call.timeout);
        boolean annotates =
            streams.outIsTerminal() && !settings.has(Flag.TRACE) && !call.choosesFormat;
        Session session = graal.newSession(settings.with(Flag.ANNOTATE, annotates), console);
        budget.onCheck(() -> console.showProgress(session.tally().done()));
        List<Supplier<String>> reports = new ArrayList<>();
        try {
          runPrograms(call, session, budget, reports);
        } finally {
          // An interrupt has ended the run, and must not end its reports too.
          budget.restart();
          reports.forEach(report -> console.report(report.get()));
        }
      }
    } catch (OutOfMemoryError e) {
      throw budget.outOfMemory();
    } finally {
      if (call.dump != null) {
        console.report(call.dump.text());
      }
    }
  }

  /** Waiting for input is no definition's work. */
  private static InputStream untimed(InputStream in, TimeProfile time) {
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        time.leave();
        int count = super.read(buffer, offset, length);
        time.sample();
        return count;
      }
    };
  }

  private static boolean wantsColour() {
    return requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty()
        && !"dumb".equals(System.getenv("TERM"));
  }

  /**
   * Reads and links everything first, so a missing file or free variable stops it all. It adds to
   * {@code reports} what is to be shown however the run ends.
   */
  private void runPrograms(
      Invocation call, Session session, Budget budget, List<Supplier<String>> reports) {
    Inputs inputs = new Inputs(call, streams.in(), budget);
    List<LinkedSource> sources = new ArrayList<>();
    List<Runnable> runs = new ArrayList<>();
    for (Inputs.Input input : inputs.all()) {
      if (input instanceof Inputs.Streamed terms) {
        runs.add(() -> inputs.stream(terms, console, session::run));
        continue;
      }
      LinkedSource source = session.link(((Inputs.Parsed) input).source());
      sources.add(source);
      runs.add(() -> session.run(source));
      if (source.error() != null && !call.settings.has(Flag.KEEP_GOING)) {
        break;
      }
    }
    if (call.settings.has(Flag.PROFILE)) {
      reports.add(session.profile()::table);
    }
    if (call.watchedName != null
        && (call.settings.has(Flag.KEEP_GOING)
            || sources.stream().allMatch(source -> source.error() == null))) {
      reports.add(session.recordCalls(call.watchedName, sources));
    }
    TimeProfile time = call.profilesTime ? session.profileTime() : null;
    if (time != null) {
      reports.add(time::table);
    }
    if (call.io != null) {
      session.stream(
          sources,
          call.io,
          time == null ? inputs.data() : untimed(inputs.data(), time),
          streams.out());
    } else {
      tally = call.settings.has(Flag.KEEP_GOING) ? session.tally() : null;
      runs.forEach(Runnable::run);
      session.check(inputs.proofs());
    }
  }
}
