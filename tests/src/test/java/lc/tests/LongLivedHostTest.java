package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import lc.fixtures.Contexts;
import lc.fixtures.Outcome;
import lc.fixtures.Scale;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A host that runs for months is neither filled up nor misled. */
class LongLivedHostTest {
  private static final String ENDLESS_COUNT = "1000000000000000 not true";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "token",
        "K token",
        "f = λx. f token; K f",
        "map (K token) [1, 2] true",
        "3000 (K token) I",
        "3000 closure I"
      })
  void aSharedEngineLetsGoOfClosedContexts(String program) {
    List<WeakReference<Object>> tokens = new ArrayList<>();
    try (Engine engine = Engine.create("lc")) {
      for (int i = 0; i < 50; i++) {
        try (Context context = Context.newBuilder("lc").engine(engine).build()) {
          Object token = new Object();
          tokens.add(new WeakReference<>(token));
          context.getBindings("lc").putMember("token", token);
          context.getBindings("lc").putMember("closure", context.eval("lc", "K").execute(token));
          context.eval("lc", program);
        }
      }
      System.gc();
      assertEquals(0, tokens.stream().filter(token -> !token.refersTo(null)).count());
    }
  }

  /** Each runs in a JVM of its own, whose heap is far too small for what a leak would keep. */
  @ParameterizedTest
  @CsvSource({
    "openAtExit, -Xmx48m",
    "replacedDefinitions, -Xmx72m",
    "definitionsInColdCode, -Xmx72m",
    "definitionsInHotCode, -Xmx96m",
    "bindingsInCode, -Xmx96m",
    "manyEvaluations, -Xmx28m -XX:MaxMetaspaceSize=64m",
    "manyContexts, -Xmx28m -XX:MaxMetaspaceSize=64m",
    "hostHoldsMostOfTheHeap, -Xmx256m -XX:+UseG1GC",
    "growingBesideAFullHost, -Xmx256m -XX:+UseG1GC",
    "onlyTheGrowingContextStops, -Xmx256m -XX:+UseParallelGC",
    "onlyTheGrowingContextStops, -Xmx256m -XX:+UseG1GC"
  })
  void inASmallHeap(String scenario, String options) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(options.split(" ", -1)));
    // A collector's threads spin while they wait for each other, which is costly on a busy machine.
    command.add("-XX:ParallelGCThreads=1");
    command.add("-Dlc.full=" + Scale.IS_FULL);
    command.add("-Xlog:gc:stderr");

    String path =
        System.getProperty("jdk.module.path")
            + File.pathSeparator
            + Lc.ROOT.resolve("tests/target/test-classes");
    command.addAll(
        List.of("-XX:+ExitOnOutOfMemoryError", "-cp", path, SmallHost.class.getName(), scenario));
    Outcome outcome = Lc.finish(new ProcessBuilder(command));
    assertEquals("done", outcome.result());
    assertFalse(outcome.err().contains("System.gc()"), outcome.err());
  }

  @ParameterizedTest
  @CsvSource({
    "value, Z (λf n. g (f (succ n)) n) 0",
    "value, 1000000000000 (pair a) b",
    "normal, toHostList (Y (cons a))",
    "normal, Y (λr x. r (succ x) a) 0",
    "applicative, 1000 (λx. 500000 f x) a",
    "value, 'grow n l = iszero n I (λ_. grow (succ n) (cons n l)) I; grow (pow 2 3000000) nil'"
  })
  void aContextStopsAtItsOwnLimitAndGoesOn(String strategy, String term) {
    try (Context context =
        Contexts.builder("lc.MaxMemory=40m", "lc.Strategy=" + strategy).build()) {
      PolyglotException error =
          assertThrows(PolyglotException.class, () -> context.eval("lc", term));
      assertTrue(error.isResourceExhausted() && !error.isInternalError(), error.toString());
      assertTrue(
          error.getMessage().contains("40 MiB") && !error.getMessage().contains("--"),
          error.getMessage());
      assertEquals("a", context.eval("lc", "I a").toString());
    }
  }

  @Test
  void definitionsCountAsAContextsData() {
    String body = "λf x. " + "f (".repeat(20_000) + "x" + ")".repeat(20_000);
    try (Context context = Contexts.builder("lc.MaxMemory=20m").build()) {
      PolyglotException error =
          assertThrows(
              PolyglotException.class,
              () ->
                  IntStream.range(0, 300)
                      .forEach(i -> context.eval("lc", "d" + i + " = K I (" + body + ") y")));
      assertTrue(
          error.isResourceExhausted() && error.getMessage().contains("20 MiB"), error.getMessage());
    }
  }

  @Test
  void anIdleContextHasNoThreadAndStillTimesOut() throws InterruptedException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    try (Context context = Contexts.builder("lc.Timeout=1").build()) {
      Value loop = context.eval("lc", "λ_. " + ENDLESS_COUNT);
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (thread.getName().equals("lc-ticker") && !before.contains(thread)) {
          thread.join();
        }
      }
      PolyglotException error = assertThrows(PolyglotException.class, () -> loop.execute(0));
      assertTrue(error.getMessage().contains("time limit"), error.getMessage());
    }
  }

  @Test
  void closingAContextEndsItsThread() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    for (int i = 0; i < 200; i++) {
      try (Context context = Contexts.builder().build()) {
        context.eval("lc", "I a");
      }
    }
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      assertTrue(before.contains(thread) || !thread.getName().equals("lc-ticker"));
    }
  }

  @Test
  void aLimitAboveTheHeapDrawsAWarning() {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (Context context = Contexts.builder("lc.MaxMemory=1t").logHandler(log).build()) {
      context.eval("lc", "a");
    }
    assertTrue(log.toString(UTF_8).contains("lc.MaxMemory is more than the Java heap allows"));
  }

  @ParameterizedTest
  @CsvSource({
    "value, bindings",
    "normal, bindings",
    "name, 6000 I a",
    "applicative, 6000 I a",
    "value, toHostNumber (λf. 1000000000000000 f)",
    "value, 6000 not true",
    "normal, ones = cons 1 ones; ones == ones",
    "normal, x = f x; x == x"
  })
  void aStatementLimitCountsAllWork(String strategy, String program) {
    assertLimitStops(Contexts.builder("lc.Strategy=" + strategy), program);
    try (Engine shared = Engine.create("lc")) {
      assertLimitStops(Contexts.builder("lc.Strategy=" + strategy).engine(shared), program);
    }
  }

  private static void assertLimitStops(Context.Builder builder, String program) {
    Context context =
        builder
            .resourceLimits(ResourceLimits.newBuilder().statementLimit(5000, null).build())
            .build();
    Value bindings = context.getBindings("lc");
    PolyglotException error =
        assertThrows(
            PolyglotException.class,
            () -> {
              if (program.equals("bindings")) {
                Value huge = bindings.getMember("fromHostNumber").execute(1L << 60);
                huge.execute(bindings.getMember("not"), bindings.getMember("true"));
              } else {
                context.eval("lc", program);
              }
            });
    assertTrue(error.isCancelled() && error.isResourceExhausted(), error.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal", "name"})
  void aStatementLimitIsAsExactOnASharedEngine(String strategy) {
    int alone = roundsWithinLimit(Contexts.builder("lc.Strategy=" + strategy));
    assertTrue(alone > 0 && alone < 5000, "rounds: " + alone);
    try (Engine engine = Engine.create("lc")) {
      try (Context unlimited = Contexts.builder("lc.Strategy=" + strategy).engine(engine).build()) {
        unlimited.eval("lc", "toHostBoolean (100000 not true)");
      }
      for (int i = 0; i < 2; i++) {
        assertEquals(
            alone, roundsWithinLimit(Contexts.builder("lc.Strategy=" + strategy).engine(engine)));
      }
    }
  }

  private static int roundsWithinLimit(Context.Builder builder) {
    ResourceLimits limits = ResourceLimits.newBuilder().statementLimit(5000, null).build();
    Context context = builder.resourceLimits(limits).build();
    AtomicInteger rounds = new AtomicInteger();
    ProxyExecutable count = _ -> rounds.incrementAndGet() > 0;
    Value loop = context.eval("lc", "loop count = fromHostBoolean (count I) loop loop count; loop");
    assertTrue(assertThrows(PolyglotException.class, () -> loop.execute(count)).isCancelled());
    return rounds.get();
  }

  @Test
  void aSharedLimitCountsOnlyTheSourcesThatItIsFor() {
    ResourceLimits limits =
        ResourceLimits.newBuilder()
            .statementLimit(1000, source -> !source.getName().equals("trusted"))
            .build();
    String loop =
        "flip b = b (λx y. y) (λx y. x); ten f x = f (f (f (f (f (f (f (f (f (f x)))))))));"
            + "ten (ten (ten (ten flip))) (λx y. x)";
    try (Engine engine = Engine.create("lc")) {
      Context context = Context.newBuilder("lc").engine(engine).resourceLimits(limits).build();
      assertEquals(
          "λx. λy. x",
          context.eval(Source.newBuilder("lc", loop, "trusted").buildLiteral()).toString());
      assertTrue(
          assertThrows(PolyglotException.class, () -> context.eval("lc", loop)).isCancelled());
    }
  }

  /** Each walk is interrupted as soon as it has begun, and must not get to its end. */
  @ParameterizedTest
  @ValueSource(strings = {"toString", "parse", "fromHostList"})
  void longWalksCanBeInterrupted(String walk) throws Exception {
    try (Context context = Contexts.builder().allowHostAccess(HostAccess.ALL).build();
        ExecutorService thread = Executors.newSingleThreadExecutor()) {
      Value list = context.eval("lc", "3000000 (cons I) nil");
      Value convert = context.eval("lc", "fromHostList");
      String source = "f" + " (λx. x x)".repeat(5_000_000) + " )";
      Future<PolyglotException> result =
          thread.submit(
              () ->
                  assertThrows(
                      PolyglotException.class,
                      () -> {
                        switch (walk) {
                          case "toString" -> list.invokeMember("toString");
                          case "parse" -> context.parse("lc", source);
                          default -> convert.execute(Collections.nCopies(50_000_000, list));
                        }
                      }));
      while (!result.isDone()) {
        Thread.sleep(50);
        context.interrupt(Duration.ofSeconds(60));
      }
      assertTrue(result.get().isInterrupted(), result.get().toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void aDefinitionIsEvaluatedOnceWhateverElseHappens(String strategy) {
    AtomicInteger calls = new AtomicInteger();
    try (Engine engine = Engine.create("lc");
        Context context =
            Context.newBuilder("lc")
                .engine(engine)
                .option("lc.Strategy", strategy)
                .option("lc.Timeout", "0.5")
                .build()) {
      context.getBindings("lc").putMember("next", (ProxyExecutable) _ -> calls.incrementAndGet());
      assertEquals(1, context.eval("lc", "ticket = next I; ticket").asInt());
      context.eval("lc", "slow = fromHostNumber (next I) I (" + ENDLESS_COUNT + ")");
      for (String failing :
          List.of("Y I", "(λx. x x x) (λx. x x x)", "toHostNumber K", "slow", "slow")) {
        assertThrows(PolyglotException.class, () -> context.eval("lc", failing));
        assertEquals(1, context.eval("lc", "ticket").asInt());
      }
      ResourceLimits limits = ResourceLimits.newBuilder().statementLimit(1000, null).build();
      try (Context limited =
          Context.newBuilder("lc").engine(engine).resourceLimits(limits).build()) {
        limited.eval("lc", "I I");
      }
      assertEquals(1, context.eval("lc", "I ticket").asInt());
      assertEquals(2, calls.get());
    }
  }
}
