package lc.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;

/** lc in a host on a plain JDK, with no options for the JVM and so with no Graal compiler. */
final class Embedding {
  /** By the kind of result. The polyglot API has no way to ask for a size. */
  private static final Map<String, String> CONVERSIONS =
      Map.of("nat", "toHostNumber (%s)", "bool", "toHostBoolean (%s)", "equal", "%s");

  private Embedding() {}

  static Contender on(String java, String classPath) {
    return new Contender(
        "embedded",
        Contender.RUNS_ON_A_JIT,
        workload -> CONVERSIONS.containsKey(workload.result()),
        (workload, folder) -> {
          Files.writeString(folder.resolve("definitions.lc"), workload.definitions());
          Files.writeString(
              folder.resolve("term.lc"),
              requireNonNull(CONVERSIONS.get(workload.result())).formatted(workload.term()));
          String host = Embedding.class.getName();
          return List.of(
              runs -> List.of(java, "-cp", classPath, host, workload.strategy(), "" + runs));
        });
  }

  /** The host. Its arguments are the strategy and the number of runs. */
  public static void main(String[] arguments) throws IOException {
    try (Context context =
        Context.newBuilder("lc")
            .allowIO(IOAccess.ALL)
            .option("lc.Strategy", arguments[0])
            .option("lc.Arithmetic", "false")
            .build()) {
      context.eval(Source.newBuilder("lc", new File("definitions.lc")).build());
      Source term = Source.newBuilder("lc", new File("term.lc")).build();
      StringJoiner times = new StringJoiner(",");
      String result = "";
      for (int run = 0; run < Integer.parseInt(arguments[1]); run++) {
        long start = System.nanoTime();
        result = context.eval(term).toString();
        times.add(Double.toString((System.nanoTime() - start) / 1e6));
      }
      System.out.println("{\"result\":\"" + result + "\",\"runs_ms\":[" + times + "]}");
    }
  }
}
