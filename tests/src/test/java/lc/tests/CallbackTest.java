package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import lc.fixtures.Contexts;
import lc.fixtures.Scale;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.management.ExecutionListener;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a host function sees and may do while a term is calling it. */
class CallbackTest {
  private static Context context(String strategy, ProxyExecutable host, String... options) {
    Context context = Contexts.builder(options).option("lc.Strategy", strategy).build();
    context.getBindings("lc").putMember("host", host);
    return context;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "value  | (λx. host x) == I               | <variable 1>",
        "normal | (λx. host x) == I               | <variable 1>",
        "value  | (λx y. host (λz. y z x)) == K   | λz. <variable 2> z <variable 1>",
        "normal | (λx y. host (λz. y z x)) == K   | λz. <variable 2> z <variable 1>",
        "normal | toHostBoolean (λa b. host a)    | <variable 1>"
      })
  void aParameterThatReachesTheHostShowsAsOpaque(String strategy, String program, String shown) {
    List<String> seen = new ArrayList<>();
    ProxyExecutable log =
        arguments -> {
          seen.add(arguments[0].toString());
          return arguments[0];
        };
    try (Context context = context(strategy, log)) {
      context.eval("lc", program);
    }
    assertEquals(List.of(shown), seen);
  }

  @Test
  void aParameterKeepsItsBinderThroughACallFromTheHost() {
    ProxyExecutable applyToItself = arguments -> arguments[0].execute(arguments[0]);
    try (Context context = context("value", applyToItself, "lc.Normalize=true")) {
      assertEquals("λx. λy. λb. x", context.eval("lc", "λx y. host (λa b. x)").toString());
    }
  }

  @Test
  void theTimeoutOutlastsTheClosingOfTheContext() {
    Context context = Contexts.builder("lc.Timeout=0.2").build();
    ProxyExecutable close =
        _ -> {
          context.close();
          return 0;
        };
    Value loop = context.eval("lc", "λclose. K I (close I) 1000000000000000 not true");
    PolyglotException error = assertThrows(PolyglotException.class, () -> loop.execute(close));
    assertTrue(error.getMessage().contains("time limit"), error.getMessage());
  }

  /** Each term is shown in full if there is time, and its callback has let the time run out. */
  @ParameterizedTest
  @CsvSource({"value, 100000 (cons I) nil", "normal, λx. 500001 not true"})
  void showingAValueObeysTheTimeout(String strategy, String term) {
    List<String> seen = new ArrayList<>();
    ProxyExecutable showLate =
        arguments -> {
          long deadline = System.nanoTime() + 2_100_000_000L;
          while (System.nanoTime() < deadline) {
            LockSupport.parkNanos(deadline - System.nanoTime());
          }
          return seen.add(arguments[0].toString());
        };
    try (Context context = context(strategy, showLate, "lc.Timeout=2")) {
      String program = "host (" + term + ") == I; 1000000000000000 not true";
      assertThrows(PolyglotException.class, () -> context.eval("lc", program));
    }
    assertEquals(List.of("(a term too large to show)"), seen);
  }

  static Stream<Arguments> callers() {
    return Stream.of("value", "normal")
        .flatMap(
            strategy ->
                Stream.of(
                        "lc.Jit=bytecode",
                        "lc.HotThreshold=1",
                        "lc.Jit=graal lc.HotThreshold=1",
                        "lc.Inline=false")
                    .flatMap(
                        options ->
                            Stream.of(
                                    "host x",
                                    "I (host x)",
                                    "host (not x)",
                                    "x (host x) x",
                                    "(λf. f x) host")
                                .map(body -> Arguments.of(strategy, options, body))));
  }

  @ParameterizedTest
  @MethodSource("callers")
  void aHostExceptionHasAFrameOfTheDefinitionThatCalled(
      String strategy, String options, String body) {
    AtomicInteger callsLeft = new AtomicInteger();
    ProxyExecutable failLater =
        arguments -> {
          if (callsLeft.getAndDecrement() == 0) {
            throw new IllegalStateException("refused");
          }
          return arguments[0];
        };
    try (Context context = context(strategy, failLater, options.split(" ", -1))) {
      Value caller = context.eval("lc", "other = I\ncaller = λx. " + body + "\ncaller");
      for (int calls : List.of(0, 50)) {
        callsLeft.set(calls);
        assertHasFrame(() -> context.eval("lc", "100 caller true"));
        callsLeft.set(0);
        assertHasFrame(() -> caller.execute(context.eval("lc", "true")));
      }
    }
  }

  /** Each statement waits for a tick, and no tick may unwind the stack. */
  @Test
  void aFunctionThatWasBoundBeforeAToolKeepsTheOuterFrames() {
    ProxyExecutable fail =
        _ -> {
          throw new IllegalStateException();
        };
    for (int i = 0; i < Scale.of(30, 400); i++) {
      try (Engine engine = Engine.create("lc");
          Context context = Context.newBuilder("lc").engine(engine).build()) {
        context.getBindings("lc").putMember("fail", fail);
        ExecutionListener.newBuilder()
            .statements(true)
            .onEnter(_ -> LockSupport.parkNanos(2_000_000))
            .attach(engine);
        PolyglotException error =
            assertThrows(
                PolyglotException.class,
                () -> context.eval("lc", "inner x = fail x; outer x = inner x x; outer I"));
        assertEquals(
            List.of("inner:1", "outer:1"), framesOf(error).stream().distinct().limit(2).toList());
      }
    }
  }

  private static void assertHasFrame(Executable call) {
    PolyglotException error = assertThrows(PolyglotException.class, call);
    assertEquals("refused", error.asHostException().getMessage());
    assertEquals("caller:2", framesOf(error).getFirst(), framesOf(error).toString());
  }

  private static List<String> framesOf(PolyglotException error) {
    List<String> frames = new ArrayList<>();
    for (PolyglotException.StackFrame frame : error.getPolyglotStackTrace()) {
      if (frame.isGuestFrame() && frame.getSourceLocation() != null) {
        frames.add(frame.getRootName() + ":" + frame.getSourceLocation().getStartLine());
      }
    }
    return frames;
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void aValueThatNeedsItselfThroughTheHostIsAnError(String strategy) {
    ProxyExecutable readBack = _ -> Context.getCurrent().getBindings("lc").getMember("knot");
    try (Context context = context(strategy, readBack)) {
      PolyglotException error =
          assertThrows(PolyglotException.class, () -> context.eval("lc", "knot = host I; knot"));
      assertTrue(error.getMessage().contains("depends on itself"), error.getMessage());
    }
  }

  /** The thread's stack is far too small for the depth that is asked for. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "off", "graal"})
  void aSmallStackHoldsADeepRecursionThatCallsTheHost(String jit) throws Exception {
    AtomicInteger calls = new AtomicInteger();
    FutureTask<Integer> run =
        new FutureTask<>(
            () -> {
              try (Context context =
                  context(
                      "value",
                      _ -> calls.incrementAndGet(),
                      "lc.StackDepth=1000000",
                      "lc.Jit=" + jit)) {
                context.eval("lc", "odd = λl. l (λ_ rest _. not (odd rest)) false");
                return context
                    .eval("lc", "20 (λ_. K (host I) (odd (20000 (cons I) nil))) I")
                    .asInt();
              }
            });
    Thread.ofPlatform().stackSize(256 << 10).start(run);
    assertEquals(20, run.get());
  }
}
