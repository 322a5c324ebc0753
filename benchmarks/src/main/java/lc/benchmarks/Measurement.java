package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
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

  /**
   * Measures a command in a fresh process, and then in one that does the work {@code runs} times.
   */
  static Measurement of(IntFunction<List<String>> command, int runs, int seconds, Path folder)
      throws IOException, InterruptedException {
    ProcessRun once = ProcessRun.of(command.apply(1), folder, seconds);
    String answer = answerIn(once.output());
    String repeated = runs == 1 ? once.output() : Processes.run(command.apply(runs), folder);
    if (!answerIn(repeated).equals(answer)) {
      throw new IOException("the answer changed from run to run");
    }
    return new Measurement(answer, once.millis(), warmTimeIn(repeated), once.peakMebibytes());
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
    return warmOf(Stream.of(runs).map(Double::valueOf).toList());
  }

  /** The median of the later half. */
  static double warmOf(List<Double> times) {
    double[] later =
        times.stream().skip(times.size() / 2).mapToDouble(Double::doubleValue).sorted().toArray();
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
