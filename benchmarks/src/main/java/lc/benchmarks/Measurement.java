package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How one system did on one workload.
 *
 * @param firstMillis a fresh process that does the work once, from start to exit
 * @param warmMillis the median of the later half of many runs in one process
 * @param peakMebibytes the resident size of the fresh process, or NaN if that cannot be measured
 */
record Measurement(String answer, double firstMillis, double warmMillis, double peakMebibytes) {
  private static final Path GNU_TIME = Path.of("/usr/bin/time");

  /**
   * Measures a command in a fresh process, and then in one that does the work {@code runs} times.
   */
  static Measurement of(IntFunction<List<String>> command, int runs, int seconds, Path folder)
      throws IOException, InterruptedException {
    List<String> once = new ArrayList<>(command.apply(1));
    if (Files.isExecutable(GNU_TIME) && System.getProperty("os.name").equals("Linux")) {
      once.addAll(0, List.of(GNU_TIME.toString(), "-f", "peak: %M"));
    }
    long start = System.nanoTime();
    String output = Processes.run(once, folder, seconds);
    double first = (System.nanoTime() - start) / 1e6;
    double peak = find("peak: (\\d+)", output).map(Double::parseDouble).orElse(Double.NaN) / 1024;
    String answer = answerIn(output);
    String repeated = runs == 1 ? output : Processes.run(command.apply(runs), folder);
    if (!answerIn(repeated).equals(answer)) {
      throw new IOException("the answer changed from run to run");
    }
    return new Measurement(answer, first, warmTimeIn(repeated), peak);
  }

  /** The better of each figure. */
  Measurement best(Measurement other) {
    return new Measurement(
        answer,
        Math.min(firstMillis, other.firstMillis),
        Math.min(warmMillis, other.warmMillis),
        Math.min(peakMebibytes, other.peakMebibytes));
  }

  private static String answerIn(String output) throws IOException {
    return find("\"result\":\"(\\w+)\"", output).orElseThrow(() -> new IOException(output));
  }

  private static double warmTimeIn(String output) throws IOException {
    String[] runs =
        find("\"runs_ms\":\\[(.*)]", output)
            .orElseThrow(() -> new IOException(output))
            .split(",", -1);
    double[] later =
        Stream.of(runs).skip(runs.length / 2).mapToDouble(Double::parseDouble).sorted().toArray();
    return (later[(later.length - 1) / 2] + later[later.length / 2]) / 2;
  }

  private static Optional<String> find(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .findFirst()
        .map(found -> found.group(1));
  }
}
