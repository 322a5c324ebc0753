package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lc.fixtures.Contexts;
import lc.fixtures.Outcome;
import lc.fixtures.Scale;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No size or depth is too much, with default settings. */
class DepthTest {
  private static String numbered(String pattern, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", "" + i).replace("+", "" + (i + 1)))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-s=value", "-s=normal", "--steps"})
  void hugeSourcesAreParsedRunPrintedAndCompared(String mode) {
    String[] options = mode.split("=", -1);
    int size = Scale.of(100_000, 1_000_000);
    assertEquals("y", Lc.eval("(".repeat(size) + "I y" + ")".repeat(size), options));
    String wide = "f" + " a".repeat(size);
    assertEquals(wide + "\ntrue", Lc.eval("w = I " + wide + "; w; w == " + wide, options));
    String deep = "f (".repeat(size) + "f x" + ")".repeat(size);
    assertEquals(deep, Lc.eval("(λx. " + deep + ") x", options));
    int width = Scale.of(25_000, 100_000);
    String binders = numbered("λx#. ", width) + "y" + numbered(" x#", width);
    assertEquals(
        binders + "\ntrue", Lc.eval("b = (λy. " + binders + ") y; b; b == " + binders, options));
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void longChainsOfNamesNeedNoStack(String strategy) {
    int length = 50_000;
    String last = "a" + length;
    String definitions = "a0 = 0\n" + numbered("a+ = succ a#\n", length);
    assertEquals("" + length, Lc.eval(definitions + last, "-s", strategy, "--as", "nat"));
    String lets = "let a0 = 0;" + numbered("a+ = succ a#;", length) + " in " + last;
    assertEquals("" + length, Lc.eval(lets, "-s", strategy, "--as", "nat"));
    String text = "λ".repeat(length);
    assertEquals(text, Lc.eval("I \"" + text + "\"", "-s", strategy, "--as", "string"));
  }

  @Test
  void manyBindersOfOneNameAreRenamedInLinearTime() {
    String result = Lc.eval("100000 (λr a x. r (a x)) I f", "-s", "normal");
    assertTrue(result.startsWith("λx. λx1. λx2. ") && result.endsWith(" x99998 x99999"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -s normal --as bool | 1000001 not true                    | false
          -s normal --as size | mul 1000 10000                      | 20000003
          -n --as size        | 22 (λt l n. n (t l n) (t l n)) true | 16777215
          --as size           | 100000000000000000000               | 200000000000000000003
          """)
  void deepComputationsFinishInAFreshProcess(String options, String term, String expected) {
    assertEquals(
        expected,
        Lc.shell(Lc.ROOT, "lc --no-arithmetic " + options + " -e '" + term + "'").result());
  }

  @Test
  void aDeepRecursionAndALongCountFinishInAFreshProcess() {
    String depth = Scale.of("3000000", "10000000");
    String recursion = "Z (λcount n. n (λp. succ (count p)) 0) (" + depth + " (λn s z. s n) false)";
    deepComputationsFinishInAFreshProcess("--as nat", recursion, depth);
    String count = Scale.of("50000000", "1000000000");
    deepComputationsFinishInAFreshProcess("--as nat", count, count);
  }

  @Test
  void aHugeNormalFormIsPrinted() {
    assertEquals(
        "40000010", Lc.shell(Lc.ROOT, "lc -s normal -e 'mul 1000 10000' | wc -c").result().strip());
  }

  /** The heap is far too small for a loop that keeps anything. */
  @ParameterizedTest
  @CsvSource({
    "value, 1000000000000000 not true",
    "value, 1000000000000000 (λp. p (λa b. pair b a)) (pair a b)",
    "normal, 1000000000000000 (λmore b. b (more false) (more true)) I true",
    "normal, 1000000000000000 (λmore b. if b (more (not b)) (I (more (not b)))) I true"
  })
  void loopsRunInConstantSpace(String strategy, String term) {
    ProcessBuilder loop =
        Lc.process("-s", strategy, "--timeout", "2", "--max-memory", "256m", "-e", term);
    loop.environment().put("LC_JAVA_OPTS", "-Xmx64m");
    Lc.finish(loop).assertFails(3, "time limit");
  }

  @Test
  void aNumeralLiteralIsNeverWrittenOut() {
    assertEquals("false", Lc.eval("iszero 1000000000000000", "-s", "normal", "--as", "bool"));
  }

  @Test
  void aConsumedStreamIsLetGo() {
    ProcessBuilder walk =
        Lc.process(
            "-s",
            "normal",
            "--as",
            "bool",
            "-e",
            "Y (λall l. l (λh t _. h (all t) false) true) (20000000 (cons true) nil)");
    walk.environment().put("LC_JAVA_OPTS", "-Xmx200m");
    assertEquals("true", Lc.finish(walk).result());
  }

  /** The second operand waits long enough to grow old, and then becomes a stream. */
  @JvmOnly
  @Test
  void aStreamFromAnOldThunkDoesNotGrowTheHeap() {
    String program =
        """
        flips = λb. b (pair true (flips false)) (pair false (flips true))
        walk = λn. n (λmore s. s (λ_ rest. more rest)) (λs. s true)
        (λa b. walk 8000000 a (walk 20000000 b) false) (flips true) (flips false)
        """;
    ProcessBuilder run =
        Lc.process("-s", "normal", "--no-arithmetic", "--as", "bool", "-e", program);
    run.environment().put("LC_JAVA_OPTS", "-Xlog:gc");
    String log = Lc.finish(run).result();
    IntSummaryStatistics megabytesInUse =
        Pattern.compile("(\\d+)M->")
            .matcher(log)
            .results()
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .summaryStatistics();
    // The JVM's first heap is a share of the machine, and a full collection gives eden its part of
    // that.
    long firstHeap = Long.parseLong(Text.firstGroup("\\((\\d+)M\\)", log));
    assertTrue(log.lines().anyMatch("false"::equals), log);
    assertTrue(megabytesInUse.getMax() < Math.max(100, firstHeap / 2), log);
  }

  @ParameterizedTest
  @CsvSource({
    "value, Z (λf n. true (λ_. g (f (succ n)) n) I I) 0",
    "normal, Y (λr n. f (r (succ n))) 0",
    "applicative, 1000000000 f"
  })
  void endlessGrowthEndsAtTheMemoryLimit(String strategy, String term) {
    Outcome outcome =
        Lc.launch("-s", strategy, "--max-memory", Scale.of("80m", "200m"), "-e", "a", "-e", term);
    outcome.assertFails(3, "out of memory");
    assertEquals("a\n", outcome.out());
  }

  @ParameterizedTest
  @CsvSource({
    "value, (λx. x x x) (λx. x x x)",
    "normal, (λx. x x x) (λx. x x x)",
    "value, Y (λf n. iszero n 1 (mul n (f (pred n)))) 3",
    "value, f = λn. n (λ_. succ (f n)) I; f 1",
    "normal, even = λn. not (odd n); odd = λn. not (even n); even 3"
  })
  void aCallThatWaitsForItselfIsEndedBeforeMemoryFills(String strategy, String term) {
    Lc.run("-s", strategy, "-e", EndlessTest.pastTheStepper(term))
        .assertFails(3, "memory", "waits for its own result");
  }

  /** The same call comes again at ever greater depths, but each has ended before the next. */
  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void aCallThatIsOnlyRepeatedIsLeftAlone(String strategy) {
    try (Context context =
        Contexts.builder("lc.Strategy=" + strategy, "lc.StackDepth=1", "lc.Inline=false").build()) {
      String program = "toHostBoolean (2001 (λr x. not x (λ_. not (r x)) I I) I false)";
      assertTrue(context.eval("lc", program).asBoolean());
    }
  }

  @Test
  void aLimitOnYNamesTheWayOut() {
    Lc.launch("--max-memory", "100m", "-e", "Y (λf n. n)").assertFails(3, "-s normal", "use Z");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() {
    Outcome outcome = Lc.shell(Lc.ROOT, "lc -e '100 (λt. pair t t) I' | head -c 7");
    assertEquals(new Outcome(0, "λp. p ", ""), outcome);
  }

  @Test
  void anInterruptGivesStatus130() throws Exception {
    Needs.program("perl", "install the package perl");
    ProcessBuilder command = Lc.process("-e", "a", "-e", "1000000000000000 not true");
    // A build that runs in the background would pass on an ignored SIGINT.
    command.command().addAll(0, List.of("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV"));
    Process process = command.start();
    assertEquals('a', process.getInputStream().read());
    Lc.shell(Lc.ROOT, "kill -INT " + process.pid()).result();
    Lc.outcomeOf(process).assertFails(130);
  }

  /** After so many frames the bound rises, past what this thread's stack can hold. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "off"})
  void aLongRecursionFitsASmallThread(String jit) throws Exception {
    FutureTask<Integer> run =
        new FutureTask<>(
            () -> {
              try (Context context = Contexts.builder("lc.Jit=" + jit).build()) {
                context.eval("lc", "not' = λb. b false true");
                context.eval("lc", "odd = λl. l (λ_ rest _. not' (odd rest)) false");
                String lengths = "map (λn. odd (n (cons I) nil)) [700000, 700001, 700003]";
                return context
                    .eval("lc", "toHostNumber (length (filter I (" + lengths + ")))")
                    .asInt();
              }
            });
    Thread.ofPlatform().stackSize(256 << 10).start(run);
    assertEquals(2, run.get());
  }
}
