package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one system did on one workload.
 *
 * @param answer null if the system prints none
 * @param firstMillis a fresh process that does the work once, from start to exit
 * @param warmMillis the median of the later half of many runs in one process, or NaN
 * @param peakMebibytes the resident size of the fresh process, or NaN if that cannot be measured
 */
record Measurement(
    @Nullable String answer, double firstMillis, double warmMillis, double peakMebibytes) {
  private static final Path GNU_TIME = Path.of("/usr/bin/time");
  private static final Pattern ANSWER = Pattern.compile("\"result\":\"(\\w+)\"");

  /**
   * Measures a command in a fresh process, and then in one that does the work {@code runs} times.
   */
  static Measurement of(Contender.Command command, int runs, Path folder)
      throws IOException, InterruptedException {
    Path peak = folder.resolve("peak.txt");
    boolean hasTime = Files.isExecutable(GNU_TIME) && System.getProperty("os.name").equals("Linux");
    List<String> once = new ArrayList<>(command.repeating(1));
    if (hasTime) {
      once.addAll(0, List.of(GNU_TIME.toString(), "-f", "%M", "-o", peak.toString()));
    }
    long start = System.nanoTime();
    String answer = answerIn(Processes.run(once, folder));
    double first = (System.nanoTime() - start) / 1e6;
    double warm = Double.NaN;
    if (runs > 1) {
      String output = Processes.run(command.repeating(runs), folder);
      if (!Objects.equals(answerIn(output), answer)) {
        throw new IOException("the answer changed from run to run");
      }
      String[] times = output.replaceFirst("(?s).*\"runs_ms\":\\[(.*?)].*", "$1").split(",", -1);
      double[] later =
          Stream.of(times).skip(runs / 2).mapToDouble(Double::valueOf).sorted().toArray();
      warm = (later[(later.length - 1) / 2] + later[later.length / 2]) / 2;
    }
    return new Measurement(
        answer,
        first,
        warm,
        hasTime ? Double.parseDouble(Files.readString(peak)) / 1024 : Double.NaN);
  }

  /** The better of each figure. */
  Measurement best(Measurement other) {
    return new Measurement(
        answer,
        Math.min(firstMillis, other.firstMillis),
        Double.isNaN(other.warmMillis) ? warmMillis : Math.min(warmMillis, other.warmMillis),
        Math.min(peakMebibytes, other.peakMebibytes));
  }

  private static @Nullable String answerIn(String output) {
    Matcher found = ANSWER.matcher(output);
    return found.find() ? found.group(1) : null;
  }
}
