package lc.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;

/** lc in a host on a plain JDK, with no options for the JVM and so with no Graal compiler. */
record Embedding(Path java, String classPath) implements Contender {
  @Override
  public String name() {
    return "embedded";
  }

  @Override
  public List<String> versionCommand() {
    return List.of(java.toString(), "--version");
  }

  @Override
  public int runsToWarmUp() {
    return Lc.RUNS_TO_WARM_UP;
  }

  /** The polyglot API has no way to ask for a size. */
  @Override
  public boolean takes(Workload workload) {
    return !workload.result().equals("size");
  }

  @Override
  public List<IntFunction<List<String>>> prepare(Workload workload, Path folder)
      throws IOException {
    String conversion =
        switch (workload.result()) {
          case "nat" -> "toHostNumber (%s)";
          case "bool" -> "toHostBoolean (%s)";
          default -> "%s";
        };
    Path definitions = Files.writeString(folder.resolve("definitions.lc"), workload.definitions());
    Path term = Files.writeString(folder.resolve("term.lc"), conversion.formatted(workload.term()));
    return List.of(
        runs ->
            List.of(
                java.toString(),
                "-cp",
                classPath,
                Host.class.getName(),
                workload.strategy(),
                definitions.toString(),
                term.toString(),
                "" + runs));
  }

  /**
   * Evaluates definitions and then a term, so many times, and reports as {@code lc --json} does.
   */
  static final class Host {
    private Host() {}

    public static void main(String[] arguments) throws IOException {
      try (Context context =
          Context.newBuilder("lc")
              .allowIO(IOAccess.ALL)
              .option("lc.Strategy", arguments[0])
              .option("lc.Arithmetic", "false")
              .build()) {
        context.eval(Source.newBuilder("lc", new File(arguments[1])).build());
        Source term = Source.newBuilder("lc", new File(arguments[2])).build();
        StringJoiner times = new StringJoiner(",");
        String result = "";
        for (int run = 0; run < Integer.parseInt(arguments[3]); run++) {
          long start = System.nanoTime();
          result = context.eval(term).toString();
          times.add(Double.toString((System.nanoTime() - start) / 1e6));
        }
        System.out.println("{\"result\":\"" + result + "\",\"runs_ms\":[" + times + "]}");
      }
    }
  }
}
