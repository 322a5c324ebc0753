package lc.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs each workload on each system, checks that all agree, and prints the tables. */
final class Main {
  private static final String USAGE =
      """
      usage: benchmarks/run [--small] [--on SYSTEM,...] [WORKLOAD...]
             benchmarks/run [--small] [--on SYSTEM,...] --programs FOLDER [--peer NAME=COMMAND]...
             benchmarks/run [--small] --interop

        --small     run each workload once at a small size, to check its answer
        --on        the systems, by default lc,image,embedded,chez,ghc; also graal, bytecode, no-jit
                    and node. The image is the one that scripts/image has built
        WORKLOAD    use only the workloads whose names begin so
        --programs  time whole processes on the .blc, .blc8, .lc and .lam files in FOLDER instead;
                    --small runs each only once, and --on can only leave out the image
        --peer      also time COMMAND, a line for the shell in which "$1" is the file
        --interop   time calls to and from Java and JavaScript instead, beside GraalJS
      """;

  private static final int SLOW_SECONDS = 8;

  private final Path root;
  private final List<String> prefixes = new ArrayList<>();
  private final List<Contender> contenders;
  private final Map<String, String> peers = new LinkedHashMap<>();
  private final Path launcher;
  private final Path image;
  private @Nullable Path programs;
  private final Path java;
  private final String classPath;
  private boolean small;
  private boolean timesInterop;

  private Main(Path root, Path jdk, String classPath) {
    this.root = root;
    this.java = jdk.resolve("bin/java");
    this.classPath = classPath;
    this.launcher = root.resolve("native/target/lc/bin/lc");
    this.image = root.resolve("native/target/image/lc/bin/lc");
    this.contenders =
        new ArrayList<>(
            List.of(
                new Lc("lc", launcher, "auto"),
                new Lc("image", image, "auto"),
                new Lc("Graal", launcher, "graal"),
                new Lc("bytecode", launcher, "bytecode"),
                new Lc("no JIT", launcher, "off"),
                new Embedding(java, classPath),
                new Chez(),
                new Ghc(),
                new NodeJs()));
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Main main = new Main(Path.of(arguments[0]), Path.of(arguments[1]), arguments[2]);
    if (!main.configure(Stream.of(arguments).skip(3).iterator())) {
      System.err.print(USAGE);
      System.exit(List.of(arguments).contains("--help") ? 0 : 2);
    }
    System.exit(main.run() ? 0 : 1);
  }

  private boolean configure(Iterator<String> arguments) {
    List<String> wanted = List.of("lc", "image", "embedded", "chez", "ghc");
    while (arguments.hasNext()) {
      String argument = arguments.next();
      if (argument.equals("--small")) {
        small = true;
      } else if (argument.equals("--interop")) {
        timesInterop = true;
      } else if (argument.equals("--on") && arguments.hasNext()) {
        wanted = List.of(arguments.next().split(",", -1));
      } else if (argument.equals("--programs") && arguments.hasNext()) {
        programs = Path.of(arguments.next());
      } else if (argument.equals("--peer") && arguments.hasNext()) {
        String[] peer = arguments.next().split("=", 2);
        if (peer.length < 2) {
          return false;
        }
        peers.put(peer[0], peer[1]);
      } else if (argument.startsWith("-")) {
        return false;
      } else {
        prefixes.add(argument);
      }
    }
    Set<String> ids = Set.copyOf(wanted);
    contenders.removeIf(contender -> !ids.contains(idOf(contender)));
    return contenders.size() == ids.size()
        && (programs == null ? peers.isEmpty() : prefixes.isEmpty() && Files.isDirectory(programs));
  }

  /**
   * Tells whether all but the slow systems answered every workload, and no two answers differed.
   */
  private boolean run() throws IOException, InterruptedException {
    Path work = Files.createDirectories(root.resolve("benchmarks/target/work"));
    if (timesInterop) {
      System.out.writeBytes(
          new Interop(root, java, classPath, work, small).measure().getBytes(UTF_8));
      System.out.flush();
      return true;
    } else if (programs != null) {
      boolean hasImage =
          Files.exists(image) && contenders.stream().anyMatch(it -> it.name().equals("image"));
      Programs timer = new Programs(launcher, hasImage ? image : null, peers, work, small);
      boolean allRight = timer.measure(programs);
      System.out.writeBytes(timer.tables().getBytes(UTF_8));
      System.out.flush();
      return allRight;
    }
    Set<String> missing = reportVersions(work);
    List<Row> rows = new ArrayList<>();
    // A check of the answers that leaves a system out has not passed.
    boolean allRight = !small || missing.isEmpty();
    for (Workload workload : Workload.load(root.resolve("benchmarks/workloads"), small)) {
      if (prefixes.isEmpty() || prefixes.stream().anyMatch(workload.name()::startsWith)) {
        Row row = new Row(workload, new HashMap<>(), new HashMap<>());
        rows.add(row);
        allRight &= measure(workload, work.resolve(workload.name()), missing, row);
      }
    }
    if (rows.isEmpty()) {
      System.err.println("no workload's name begins with " + String.join(" or ", prefixes));
      return false;
    } else if (!small) {
      List<String> systems = contenders.stream().map(Contender::name).toList();
      System.out.writeBytes(new Tables(systems, rows).all().getBytes(UTF_8));
      System.out.flush();
      Path chart = Files.writeString(root.resolve("benchmarks/target/chart.svg"), Chart.of(rows));
      System.err.println("the chart is " + chart);
    }
    return allRight;
  }

  private Set<String> reportVersions(Path work) throws InterruptedException {
    Set<String> missing = new HashSet<>();
    for (Contender contender : contenders) {
      String version = "missing";
      try {
        version = Processes.run(contender.versionCommand(), work).lines().findFirst().orElse("");
      } catch (IOException e) {
        missing.add(contender.name());
      }
      System.err.println(contender.name() + ": " + version);
    }
    return missing;
  }

  private boolean measure(Workload workload, Path work, Set<String> missing, Row row)
      throws InterruptedException {
    Set<String> answers = new TreeSet<>();
    if (workload.expected() != null) {
      answers.add(workload.expected());
    }
    boolean failed = false;
    for (Contender contender : contenders) {
      if (missing.contains(contender.name()) || !contender.takes(workload)) {
        row.absences().put(contender.name(), contender.takes(workload) ? "missing" : "–");
        continue;
      }
      try {
        Path folder = Files.createDirectories(work.resolve(idOf(contender)));
        for (IntFunction<List<String>> command : contender.prepare(workload, folder)) {
          int runs = small || contender.isSlow() ? 1 : contender.runsToWarmUp();
          int seconds = contender.isSlow() && !small ? SLOW_SECONDS : Processes.USUAL_SECONDS;
          Measurement measured = Measurement.of(command, runs, seconds, folder);
          row.measured().merge(contender.name(), measured, Measurement::best);
          answers.add(measured.answer());
        }
      } catch (IOException e) {
        System.err.println(
            workload.name() + " failed on " + contender.name() + ": " + e.getMessage());
        failed |= small || !contender.isSlow();
      }
    }
    System.err.println(
        workload.name() + (answers.size() > 1 ? ": THE ANSWERS DIFFER: " : ": ") + answers);
    return !failed && answers.size() <= 1;
  }

  private static String idOf(Contender contender) {
    return contender.name().toLowerCase(Locale.ROOT).replace(' ', '-');
  }
}
