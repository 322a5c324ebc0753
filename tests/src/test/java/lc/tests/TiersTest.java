package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lc.fixtures.Contexts;
import lc.fixtures.Outcome;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every tier gives the same answers, and code moves between them as the manual says. */
class TiersTest {
  /** A flat profile: each of many different stages runs once in a {@code round}. */
  private static final String STAGES =
      IntStream.range(0, 100)
              .mapToObj(i -> "s%d = λk b. b (k false %1$d) (k true %1$d)\n".formatted(i))
              .collect(Collectors.joining())
          + IntStream.range(0, 100)
              .mapToObj(i -> "s" + i + " K (")
              .collect(Collectors.joining("", "round = λb. ", "b" + ")".repeat(100) + "\n"));

  private static final String LOOP = "spin = λn. n not true; ";

  @ParameterizedTest
  @CsvSource({
    "40, lc.Jit=off",
    "40, lc.Jit=bytecode",
    "40, lc.HotThreshold=1",
    "40, lc.HotThreshold=5",
    "40, lc.HotThreshold=20 lc.StackDepth=1",
    "10, lc.HotThreshold=999999999 lc.StackDepth=1",
    "40, lc.HotThreshold=200 lc.StackDepth=3",
    "10, lc.Jit=graal engine.Compilation=false lc.StackDepth=2",
    "2, lc.Jit=graal engine.BackgroundCompilation=false engine.MultiTier=false engine.SingleTierCompilationThreshold=1500 compiler.Inlining=false"
  })
  void randomProgramsGiveWhatJavaComputes(int count, String options) {
    for (String strategy : List.of("value", "normal")) {
      ProgramGenerator programs = new ProgramGenerator(options.hashCode());
      try (Context context =
          Contexts.builder(options.split(" ", -1)).option("lc.Strategy", strategy).build()) {
        context.eval("lc", ProgramGenerator.LIBRARY);
        for (int i = 0; i < count; i++) {
          ProgramGenerator.Program program = programs.next();
          assertEquals(
              program.value(),
              context.eval("lc", "toHostNumber (" + program.text() + ")").asInt(),
              strategy + ": " + program.text());
        }
      }
    }
  }

  /**
   * The dump proves that the programs took each way from tier to tier: they start in the first, and
   * what is hot goes to nodes, to bytecode, and from there back to nodes and on to new bytecode.
   */
  @JvmOnly
  @ParameterizedTest
  @CsvSource({"value, 2", "value, 40", "normal, 2", "normal, 40"})
  void randomProgramsTakeEverySwitchBetweenTiers(String strategy, int threshold) {
    ProgramGenerator programs = new ProgramGenerator(threshold);
    List<ProgramGenerator.Program> chosen = Stream.generate(programs::next).limit(30).toList();
    String text =
        ProgramGenerator.LIBRARY
            + chosen.stream().map(ProgramGenerator.Program::text).collect(Collectors.joining("\n"));
    Outcome outcome =
        Lc.runWithInput(
            text.getBytes(UTF_8),
            "--as=nat",
            "--dump",
            "--strategy=" + strategy,
            "--lc.HotThreshold=" + threshold,
            "--lc.StackDepth=1");
    assertEquals(
        chosen.stream().map(program -> "" + program.value()).toList(),
        outcome.result().lines().toList());
    for (String way : List.of("-- nodes", "-- bytecode", "resumed: bytecode")) {
      assertTrue(outcome.err().contains(way), way);
    }
  }

  /** The loop needs a second root only if its first was discarded. */
  @ParameterizedTest
  @CsvSource({"50 round true, 2", "true, 1"})
  void aProfileThatTurnsFlatGivesUpTheRootsSoFar(String between, int rootsOfLoop) {
    String loop = "9000 not true\n";
    Outcome outcome =
        Lc.run(
            "--dump", "-s", "normal", "--as", "bool", "-e", STAGES + loop + between + "\n" + loop);
    assertEquals("true\ntrue\ntrue", outcome.result());
    assertEquals(
        rootsOfLoop,
        outcome.err().lines().filter(line -> line.startsWith("#iterate/3 ")).count(),
        outcome.err());
  }

  @Test
  void manySmallLoopsDoNotAddUpToAFlatProfile() {
    String loops =
        IntStream.range(0, 60)
            .mapToObj(i -> "f# = λb. K (not b) #; 2000 f# true\n".replace("#", "" + i))
            .collect(Collectors.joining());
    Outcome outcome =
        Lc.run("--dump", "-s", "normal", "-e", loops + "last = λb. not (not b); 20000 last true");
    assertTrue(outcome.err().contains("last"), outcome.err());
  }

  @Test
  void aLimitEndsTheReadBackOfACycleInAFlatProfile() {
    String stages =
        IntStream.range(0, 100)
            .mapToObj(i -> "(λx. x (K x " + i + ")) (")
            .collect(Collectors.joining("", "round = λb. ", "b" + ")".repeat(100)));
    Lc.run(
            "--jit=off",
            "-s",
            "normal",
            "--as",
            "size",
            "--timeout",
            "1",
            "-e",
            stages + "; cycle = f cycle; g (100 round I) cycle")
        .assertFails(3, "timeout");
  }

  @ParameterizedTest
  @CsvSource({
    "-s value, true",
    "-s normal, false",
    "-s normal --lc.HotThreshold=100, false",
    "-s normal --lc.HotThreshold=10 --jit off, false",
    "-s normal --lc.HotThreshold=10, true"
  })
  void aLazyProgramWithAFlatProfileWaitsLongerForItsRoots(String options, boolean hasRoots) {
    List<String> call =
        new ArrayList<>(List.of("--dump", "--as", "bool", "-e", STAGES, "-e", "5000 round true"));
    call.addAll(List.of(options.split(" ", -1)));

    Outcome outcome = Lc.run(call.toArray(String[]::new));
    assertEquals("true", outcome.result());
    assertEquals(hasRoots, outcome.err().matches("(?s).*\\b(s\\d+|round)\\b.*"), outcome.err());
  }

  @JvmOnly
  @ParameterizedTest
  @CsvSource({
    "--jit=auto, bytecode",
    "--jit=bytecode, bytecode",
    "--jit=off, nodes",
    "--engine.Compilation=false, nodes",
    "--lc.Inline=false --jit=auto --engine.Compilation=false, nodes",
    "--engine.BackgroundCompilation=false, Graal",
    "--jit=graal --engine.BackgroundCompilation=false, Graal"
  })
  void aHotLoopReachesTheTierThatWasAskedFor(String options, String tier) {
    String[] call = (options + " --dump --as bool").split(" ", -1);
    Outcome outcome = Lc.runWithInput((LOOP + "spin 2000001").getBytes(UTF_8), call);
    assertEquals("false", outcome.result());
    for (String other : List.of("bytecode", "Graal")) {
      assertEquals(other.equals(tier), outcome.err().contains("-- " + other), outcome.err());
    }
  }

  @JvmOnly
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--jit=auto | on | nodes, bytecode",
        "--jit=graal | on | nodes, Graal",
        "--jit=bytecode | on | nodes, bytecode",
        "--jit=off | off (--jit off) | nodes",
        "--engine.Compilation=false | off (--engine.Compilation=false) | nodes"
      })
  void theVersionNamesTheTiers(String option, String status, String tiers) {
    assertEquals(
        "lc " + System.getProperty("lc.version") + "\nJIT: " + status + "\nTiers: " + tiers,
        Lc.launch("--version", option).result());
  }

  /** Each round takes another of many wide branches, so they cannot all be in one method. */
  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void rootsWithVeryManyVariablesAndBranchesRun(String strategy) {
    String all = IntStream.range(0, 120).mapToObj(i -> "v" + i).collect(Collectors.joining(" "));
    String rotated = all.substring(3) + " v0";
    String turn =
        "turn = λt. t (λ%s. v0 (λ_. v1 (λk. k %s) (λk. k %2$s)) (λ_ k. k %2$s) I)"
            .formatted(all, rotated);
    String start = "(λk. k" + " true false false".repeat(40) + ")";
    String program = "%s; 3001 turn %s (λ%s. [v0, v1, v2])".formatted(turn, start, all);
    assertEquals(
        "[false, false, true]",
        Lc.eval(program, "-s", strategy, "--lc.HotThreshold=1", "--as", "list:bool"));
  }
}
