package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A system that runs workloads.
 *
 * @param runsToWarmUp how many runs one process needs for the later half of them to be warm
 */
record Contender(
    String name, int runsToWarmUp, Predicate<Workload> takes, Preparation preparation) {
  static final int RUNS_ON_A_JIT = 12;

  /** The command line that does a workload so many times, and reports as {@code lc --json} does. */
  interface Command {
    List<String> repeating(int runs);
  }

  /** Compiles a workload in a folder. Gives a command for each setting that is to be tried. */
  interface Preparation {
    List<Command> of(Workload workload, Path folder) throws IOException, InterruptedException;
  }

  static Contender lc(String name, Path launcher, String jit) {
    return new Contender(
        name,
        RUNS_ON_A_JIT,
        _ -> true,
        (workload, folder) -> {
          Path file =
              workload.file() != null
                  ? workload.file()
                  : Files.writeString(folder.resolve("main.lc"), workload.source());
          List<String> command =
              new ArrayList<>(
                  List.of(launcher.toString(), file.toString(), "--json", "--jit", jit));
          command.addAll(workload.options());
          return List.of(
              runs -> Stream.concat(command.stream(), Stream.of("--bench", "" + runs)).toList());
        });
  }

  /** A line for the shell, in which {@code $1} is a program's file. Its answer is not checked. */
  static Contender peer(String name, String line) {
    String script = "cd \"$0\" && { " + line + "\n} >/dev/null";
    String here = Path.of("").toAbsolutePath().toString();
    return new Contender(
        name,
        1,
        workload -> workload.file() != null,
        (workload, _) -> List.of(_ -> List.of("sh", "-c", script, here, "" + workload.file())));
  }
}
