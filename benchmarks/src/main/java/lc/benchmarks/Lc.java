package lc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** lc itself, with its default settings or with its JIT off. */
record Lc(Path launcher, boolean usesJit) implements Contender {
  @Override
  public String name() {
    return usesJit ? "lc" : "no JIT";
  }

  @Override
  public List<String> versionCommand() {
    return List.of(launcher.toString(), "--version");
  }

  @Override
  public int runsToWarmUp() {
    return 12;
  }

  @Override
  public boolean isSlow() {
    return !usesJit;
  }

  @Override
  public List<IntFunction<List<String>>> prepare(Workload workload, Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("main.lc"), workload.source());
    List<String> command = new ArrayList<>(List.of(launcher.toString(), file.toString(), "--json"));
    command.addAll(List.of("-s", workload.isLazy() ? "normal" : "value"));
    if (!workload.result().equals("equal")) {
      command.addAll(List.of("--as", workload.result()));
    }
    if (workload.needsNeutrals()) {
      command.add("-n");
    }
    if (!usesJit) {
      command.add("--engine.Compilation=false");
    }
    return List.of(
        runs -> Stream.concat(command.stream(), Stream.of("--bench", "" + runs)).toList());
  }
}
