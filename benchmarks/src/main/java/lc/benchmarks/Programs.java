package lc.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Times whole processes on a folder of programs, as other compilers write them: lc finds their
 * normal forms, and each peer's command does whatever it does with the same file.
 */
final class Programs {
  /** The systems take turns, so that a slow spell of the machine falls on all of them. */
  private static final int ROUNDS = 5;

  private static final String LC = "lc";
  private static final String IMAGE = "image";

  private final Path work;
  private final int rounds;

  /** For each system, its command but for the file's name. */
  private final Map<String, List<String>> commands = new LinkedHashMap<>();

  private final Map<String, Map<String, List<ProcessRun>>> runsByProgram = new LinkedHashMap<>();

  /** {@code peers} are lines for the shell, by name, in which {@code $1} is the file. */
  Programs(
      Path launcher, @Nullable Path image, Map<String, String> peers, Path work, boolean runsOnce) {
    this.work = work;
    this.rounds = runsOnce ? 1 : ROUNDS;
    String lc = launcher.toString();
    commands.put(LC, List.of(lc, "--no-arithmetic", "-s", "normal", "--print", "blc"));
    if (image != null) {
      commands.put(
          IMAGE, List.of(image.toString(), "--no-arithmetic", "-s", "normal", "--print", "blc"));
    }
    commands.put("with names", List.of(lc, "--no-arithmetic", "-s", "normal"));
    commands.put(
        "no JIT", List.of(lc, "--no-arithmetic", "-s", "normal", "--print", "blc", "--jit", "off"));
    String here = Path.of("").toAbsolutePath().toString();
    peers.forEach(
        (name, line) ->
            commands.put(name, List.of("sh", "-c", "cd \"$0\" && { " + line + "\n}", here)));
  }

  /** Tells whether all ran, and lc printed what each {@code .nf} file beside a program holds. */
  boolean measure(Path folder) throws IOException, InterruptedException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder.toAbsolutePath())) {
      files =
          all.filter(file -> file.toString().matches("(?s).*\\.(blc8?|lc|lam)")).sorted().toList();
    }
    boolean allRight = !files.isEmpty();
    if (files.isEmpty()) {
      System.err.println(folder + " has no .blc, .blc8, .lc or .lam file");
    }
    for (Path file : files) {
      try {
        measureOne(file);
      } catch (IOException e) {
        System.err.println(file.getFileName() + ": " + e.getMessage());
        allRight = false;
      }
    }
    return allRight;
  }

  private void measureOne(Path file) throws IOException, InterruptedException {
    String name = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
    Map<String, List<ProcessRun>> runs = new HashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (Map.Entry<String, List<String>> system : commands.entrySet()) {
        List<String> command = new ArrayList<>(system.getValue());
        command.add(file.toString());
        try {
          ProcessRun run = ProcessRun.of(command, work, Processes.USUAL_SECONDS);
          runs.computeIfAbsent(system.getKey(), _ -> new ArrayList<>()).add(run);
        } catch (IOException e) {
          throw new IOException(system.getKey() + " failed: " + e.getMessage(), e);
        }
      }
    }
    Path expected = file.resolveSibling(name + ".nf");
    for (String system : List.of(LC, IMAGE)) {
      List<ProcessRun> own = runs.get(system);
      if (own != null
          && Files.exists(expected)
          && !Files.readString(expected).strip().equals(own.getFirst().output().strip())) {
        throw new IOException(system + "'s answer is not that in " + expected.getFileName());
      }
    }
    runsByProgram.put(name, runs);
  }

  String tables() {
    return table("Whole process, median, ms", ProcessRun::millis)
        + table("Peak memory, median, MiB", ProcessRun::peakMebibytes);
  }

  private String table(String title, ToDoubleFunction<ProcessRun> figure) {
    StringBuilder text = new StringBuilder(title + "\n\n| program | ");
    text.append(String.join(" | ", commands.keySet())).append(" |\n| --- |");
    text.append(" ---: |".repeat(commands.size())).append('\n');
    Map<String, Double> logs = new LinkedHashMap<>();
    runsByProgram.forEach(
        (program, runs) -> {
          text.append("| ").append(program.replace("|", "\\|"));
          double ours = median(requireNonNull(runs.get(LC)), figure);
          for (String system : commands.keySet()) {
            double theirs = median(requireNonNull(runs.get(system)), figure);
            text.append(" | ").append(Tables.number(theirs));
            logs.merge(system, Math.log(ours / theirs) / runsByProgram.size(), Double::sum);
          }
          text.append(" |\n");
        });
    text.append("| lc ÷ this, geometric mean");
    logs.values().forEach(log -> text.append(" | ").append(Tables.number(Math.exp(log))));
    return text + " |\n\n";
  }

  private static double median(List<ProcessRun> runs, ToDoubleFunction<ProcessRun> figure) {
    return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
  }
}
