package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
