package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.Context;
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
}
