package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs commands. */
final class Processes {
  private static final int MAX_SECONDS = 120;

  private Processes() {}

  /** What a command prints; it is an {@link IOException} if it cannot start, fails or hangs. */
  static String run(List<String> command, Path folder) throws IOException, InterruptedException {

    Path log = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (!process.waitFor(MAX_SECONDS, TimeUnit.SECONDS)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new IOException("no answer within " + MAX_SECONDS + " s");
    } else if (process.exitValue() != 0) {
      throw new IOException("exit status " + process.exitValue() + "; see " + log);
    }
    return Files.readString(log);
  }
}
