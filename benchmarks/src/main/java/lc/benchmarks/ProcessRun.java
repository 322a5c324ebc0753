package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One run of a command, from start to exit.
 *
 * @param peakMebibytes its resident size, or NaN if that cannot be measured
 */
record ProcessRun(String output, double millis, double peakMebibytes) {
  private static final Path GNU_TIME = Path.of("/usr/bin/time");

  /** Runs a command, and keeps its files in {@code folder}. */
  static ProcessRun of(List<String> command, Path folder, int seconds)
      throws IOException, InterruptedException {
    Path peak = folder.resolve("peak.txt").toAbsolutePath();
    boolean hasTime = Files.isExecutable(GNU_TIME) && System.getProperty("os.name").equals("Linux");
    List<String> timed = new ArrayList<>(command);
    if (hasTime) {
      timed.addAll(0, List.of(GNU_TIME.toString(), "-f", "%M", "-o", peak.toString()));
    }
    long start = System.nanoTime();
    String output = Processes.run(timed, folder, seconds);
    double millis = (System.nanoTime() - start) / 1e6;
    return new ProcessRun(
        output, millis, hasTime ? Double.parseDouble(Files.readString(peak)) / 1024 : Double.NaN);
  }
}
