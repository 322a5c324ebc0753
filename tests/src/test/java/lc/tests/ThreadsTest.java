package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lc.fixtures.Contexts;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Threads share compiled code, and can stop one another. */
class ThreadsTest {
  private static final String OMEGA = "(λx. x x) (λx. x x)";

  @ParameterizedTest
  @CsvSource({
    "value, " + OMEGA,
    "normal, " + OMEGA,
    "normal, Y f == Y f",
    "name, 1000000 1000000 I x"
  })
  void interruptAndCancelStopALoop(String strategy, String loop) throws Exception {
    Context context = Contexts.builder("lc.Strategy=" + strategy).build();
    try (ExecutorService thread = Executors.newSingleThreadExecutor()) {
      Future<PolyglotException> interrupted = startLoop(context, loop, thread);
      context.interrupt(Duration.ofSeconds(20));
      assertTrue(interrupted.get().isInterrupted());
      assertEquals("a", context.eval("lc", "I a").toString());
      Future<PolyglotException> cancelled = startLoop(context, loop, thread);
      context.close(true);
      assertTrue(cancelled.get().isCancelled());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bytecode", "graal", "auto"})
  void interruptStopsACompiledLoop(String jit) throws Exception {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (Context context =
            Contexts.builder("engine.TraceCompilation=true", "lc.Jit=" + jit)
                .logHandler(log)
                .build();
        ExecutorService thread = Executors.newSingleThreadExecutor()) {
      Future<PolyglotException> interrupted = startLoop(context, OMEGA, thread);
      while (!jit.equals("bytecode")
          && !log.toString(UTF_8).matches("(?s).*opt done[^\n]*Tier 2.*")) {
        Thread.sleep(100);
      }
      Thread.sleep(100);
      context.interrupt(Duration.ofSeconds(20));
      assertTrue(interrupted.get().isInterrupted());
    }
  }

  private static Future<PolyglotException> startLoop(
      Context context, String loop, ExecutorService thread) throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    ProxyExecutable signal =
        arguments -> {
          started.countDown();
          return 0;
        };
    context.getBindings("lc").putMember("signal", signal);
    Future<PolyglotException> result =
        thread.submit(
            () ->
                assertThrows(
                    PolyglotException.class, () -> context.eval("lc", "signal I == I; " + loop)));
    started.await();
    Thread.sleep(100);
    return result;
  }

  @Test
  void threadsCompileSharedCodeWhileOthersRunIt() throws Exception {
    ProgramGenerator generator = new ProgramGenerator(7);
    List<ProgramGenerator.Program> programs = Stream.generate(generator::next).limit(10).toList();
    try (Engine engine =
            Engine.newBuilder("lc")
                .allowExperimentalOptions(true)
                .option("lc.HotThreshold", "30")
                .build();
        ExecutorService threads = Executors.newFixedThreadPool(4)) {
      Callable<List<Integer>> job =
          () -> {
            try (Context context = Context.newBuilder("lc").engine(engine).build()) {
              context.eval("lc", ProgramGenerator.LIBRARY);
              return programs.stream()
                  .map(
                      program ->
                          context.eval("lc", "toHostNumber (" + program.text() + ")").asInt())
                  .toList();
            }
          };
      for (Future<List<Integer>> values : threads.invokeAll(Collections.nCopies(4, job))) {
        assertEquals(programs.stream().map(ProgramGenerator.Program::value).toList(), values.get());
      }
    }
  }

  @Test
  void contextsShareCompiledCodeAndNoState() throws Exception {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    Source program = Source.create("lc", "spin = λn. n not true; toHostBoolean (spin (pow 7 7))");
    Source stateful = Source.create("lc", "stored = I mine; stored");
    try (Engine engine =
            Engine.newBuilder("lc")
                .allowExperimentalOptions(true)
                .option("lc.Jit", "graal")
                .option("engine.TraceCompilation", "true")
                .option("engine.BackgroundCompilation", "false")
                .logHandler(log)
                .build();
        ExecutorService threads = Executors.newFixedThreadPool(4)) {
      IntFunction<Callable<Integer>> job =
          id ->
              () -> {
                try (Context context = Context.newBuilder("lc").engine(engine).build()) {
                  assertFalse(context.getBindings("lc").hasMember("spin"));
                  context.getBindings("lc").putMember("mine", id);
                  assertFalse(context.eval(program).asBoolean());
                  return context.eval(stateful).asInt();
                }
              };
      List<Future<Integer>> results =
          threads.invokeAll(IntStream.range(0, 16).mapToObj(job).toList());
      for (int id = 0; id < results.size(); id++) {
        assertEquals(id, results.get(id).get());
      }
      Set<String> compiled = rootsIn(log);
      assertFalse(compiled.isEmpty());
      log.reset();
      assertEquals(99, job.apply(99).call());
      assertTrue(rootsIn(log).size() < compiled.size(), log.toString(UTF_8));
    }
  }

  private static Set<String> rootsIn(ByteArrayOutputStream log) {
    return Pattern.compile("opt done.* id=(\\d+)")
        .matcher(log.toString(UTF_8))
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }
}
