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
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs each workload on each system, checks that all agree, and prints the tables. */
final class Main {
  private static final String USAGE =
      """
      usage: benchmarks/run [--small] [--on SYSTEM,...] [--programs FOLDER [--peer NAME=COMMAND]...] [NAME...]
        --small     run each workload once at a small size, to check its answer
        --on        the systems, by default lc,embedded,chez,ghc; also graal, bytecode, no-jit,
                    and image, which scripts/image builds
        --programs  find the normal forms of the .blc, .blc8, .lc and .lam files in FOLDER instead
        --peer      also time COMMAND, a line for the shell in which "$1" is the file
        NAME        use only the workloads whose names begin so
      """;

  /** The systems take turns, so that a slow spell of the machine falls on all of them. */
  private static final int ROUNDS = 3;

  private final Path root;
  private final List<Contender> contenders = new ArrayList<>();
  private final List<String> prefixes = new ArrayList<>();
  private @Nullable Path programs;
  private boolean small;

  private Main(Path root) {
    this.root = root;
  }

  /** The first three arguments are the project's folder, a plain JDK and the class path. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Main main = new Main(Path.of(arguments[0]));
    Path launcher = main.root.resolve("native/target/lc/bin/lc");
    List<Contender> known =
        List.of(
            Contender.lc("lc", launcher, "auto"),
            Contender.lc("image", main.root.resolve("native/target/image/lc/bin/lc"), "auto"),
            Contender.lc("graal", launcher, "graal"),
            Contender.lc("bytecode", launcher, "bytecode"),
            Contender.lc("no-jit", launcher, "off"),
            Embedding.on(arguments[1] + "/bin/java", arguments[2]),
            Chez.CONTENDER,
            Ghc.CONTENDER);
    if (!main.configure(Stream.of(arguments).skip(3).iterator(), known)) {
      System.err.print(USAGE);
      System.exit(List.of(arguments).contains("--help") ? 0 : 2);
    }
    System.exit(main.run() ? 0 : 1);
  }

  private boolean configure(Iterator<String> arguments, List<Contender> known) {
    Set<String> wanted = Set.of("lc", "embedded", "chez", "ghc");
    while (arguments.hasNext()) {
      String argument = arguments.next();
      if (argument.equals("--small")) {
        small = true;
      } else if (argument.equals("--on") && arguments.hasNext()) {
        wanted = new HashSet<>(List.of(arguments.next().split(",", -1)));
      } else if (argument.equals("--programs") && arguments.hasNext()) {
        programs = Path.of(arguments.next());
      } else if (argument.equals("--peer") && arguments.hasNext()) {
        String[] peer = arguments.next().split("=", 2);
        if (peer.length < 2) {
          return false;
        }
        contenders.add(Contender.peer(peer[0], peer[1]));
      } else if (argument.startsWith("-")) {
        return false;
      } else {
        prefixes.add(argument);
      }
    }
    Set<String> names = wanted;
    List<Contender> chosen = known.stream().filter(it -> names.contains(it.name())).toList();
    contenders.addAll(0, chosen);
    return chosen.size() == wanted.size() && (programs == null || Files.isDirectory(programs));
  }

  /** Tells whether there were workloads, each system answered all, and no two answers differed. */
  private boolean run() throws IOException, InterruptedException {
    Map<String, Map<String, Measurement>> rows = new LinkedHashMap<>();
    boolean allRight = true;
    for (Workload workload :
        programs != null
            ? Workload.programsIn(programs)
            : Workload.load(root.resolve("benchmarks/workloads"), small)) {
      if (prefixes.isEmpty() || prefixes.stream().anyMatch(workload.name()::startsWith)) {
        try {
          System.err.println(workload.name());
          rows.put(workload.name(), measure(workload));
        } catch (IOException e) {
          System.err.println(workload.name() + ": " + e.getMessage());
          allRight = false;
        }
      }
    }
    if (rows.isEmpty()) {
      System.err.println("nothing was measured");
      return false;
    }
    List<String> systems = contenders.stream().map(Contender::name).toList();
    System.out.writeBytes(new Tables(systems, rows).all().getBytes(UTF_8));
    System.out.flush();
    return allRight;
  }

  private Map<String, Measurement> measure(Workload workload)
      throws IOException, InterruptedException {
    record Entrant(Contender system, Contender.Command command, Path folder) {}
    List<Entrant> entrants = new ArrayList<>();
    for (Contender system : contenders.stream().filter(it -> it.takes().test(workload)).toList()) {
      Path folder = root.resolve("benchmarks/target/work", workload.name(), system.name());
      for (Contender.Command command :
          system.preparation().of(workload, Files.createDirectories(folder))) {
        entrants.add(new Entrant(system, command, folder));
      }
    }
    Map<String, Measurement> measured = new HashMap<>();
    String expected = workload.expected();
    for (int round = 0; round < (small ? 1 : ROUNDS); round++) {
      for (Entrant it : entrants) {
        int runs = round > 0 || small || programs != null ? 1 : it.system().runsToWarmUp();
        Measurement now = Measurement.of(it.command(), runs, it.folder());
        expected = expected == null ? now.answer() : expected;
        if (it.system().runsToWarmUp() > 1 && !Objects.equals(now.answer(), expected)) {
          throw new IOException(it.system().name() + " gave " + now.answer() + ", not " + expected);
        }
        measured.merge(it.system().name(), now, Measurement::best);
      }
    }
    return measured;
  }
}
