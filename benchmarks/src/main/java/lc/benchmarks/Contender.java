package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;

/** A system that runs workloads. */
interface Contender {
  String name();

  /** A command that succeeds if the system is installed, and prints its version. */
  List<String> versionCommand();

  /** Compiles a workload in {@code folder}, and gives the command that runs it so many times. */
  IntFunction<List<String>> prepare(Workload workload, Path folder)
      throws IOException, InterruptedException;
}
