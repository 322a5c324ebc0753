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
  private static final int MIN_RUNS = 4;
  private static final int MAX_RUNS = 200;

  /** Measures a command; the process of many runs gets about {@code budgetMillis}. */
  static Measurement of(IntFunction<List<String>> command, Path folder, double budgetMillis)
      throws IOException, InterruptedException {
    List<String> once = new ArrayList<>(command.apply(1));
    if (Files.isExecutable(GNU_TIME) && System.getProperty("os.name").equals("Linux")) {
      once.addAll(0, List.of(GNU_TIME.toString(), "-f", "peak: %M"));
    }
    long start = System.nanoTime();
    String output = Processes.run(once, folder);
    double first = (System.nanoTime() - start) / 1e6;
    double peak = find("peak: (\\d+)", output).map(Double::parseDouble).orElse(Double.NaN) / 1024;
    String answer = answerIn(output);
    double warm = warmTimeIn(output);
    // A JIT's first run says little about its later ones, so the number of runs is found in steps.
    for (int runs = 1; budgetMillis > 0; ) {
      int affordable = Math.clamp((long) (budgetMillis / warm), MIN_RUNS, MAX_RUNS);
      if (affordable < 2 * runs) {
        break;
      }
      runs = affordable;
      output = Processes.run(command.apply(runs), folder);
      warm = warmTimeIn(output);
      if (!answerIn(output).equals(answer)) {
        throw new IOException("the answer changed from run to run");
      }
    }
    return new Measurement(answer, first, warm, peak);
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
