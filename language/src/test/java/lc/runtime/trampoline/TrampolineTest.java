package lc.runtime.trampoline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lc.fixtures.Contexts;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unwinding the stack, at whatever depth, loses no work. */
class TrampolineTest {
  /** Long runs over the prelude reach the loops, specialized roots and resumed frames. */
  @ParameterizedTest
  @CsvSource({"value, 1", "value, 3", "value, 100", "normal, 1", "normal, 3", "normal, 100"})
  void arithmeticMatchesJava(String strategy, int stackDepth) {
    Random random = new Random(3);
    try (Context context =
        Contexts.builder(
                "lc.Strategy=" + strategy,
                "lc.StackDepth=" + stackDepth,
                "lc.Arithmetic=" + (stackDepth == 3))
            .build()) {
      for (int i = 0; i < 30; i++) {
        int a = random.nextInt(30);
        int b = 1 + random.nextInt(12);
        int expected = IntStream.rangeClosed(b, a).filter(n -> n % b == 0).map(n -> n * a).sum();
        String program =
            "toHostNumber (sum (map (mul %d) (filter (λn. iszero (mod n %d)) (range %2$d %1$d))))";
        assertEquals(expected, context.eval("lc", program.formatted(a, b)).asInt());
      }
    }
  }

  /** Definitions that only name each other share one entry on the heap stack. */
  @ParameterizedTest
  @CsvSource({"value, 1", "value, 2", "value, 100", "normal, 1", "normal, 2", "normal, 100"})
  void definitionsKeepTheirValuesAfterTheStackUnwinds(String strategy, int stackDepth) {
    try (Context context =
        Contexts.builder("lc.Strategy=" + strategy, "lc.StackDepth=" + stackDepth).build()) {
      context.eval("lc", "c = 699 not true; b = c; a = I b; a");
      for (String name : List.of("c", "b", "a")) {
        assertEquals("y", context.eval("lc", name + " x y").toString());
        assertEquals("λx. λy. y", context.eval("lc", name).toString());
      }
    }
  }
}
