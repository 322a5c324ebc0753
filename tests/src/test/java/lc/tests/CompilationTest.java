package lc.tests;

import java.io.ByteArrayOutputStream;
import java.util.Collections;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Context;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.api.Test;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.params.provider.ValueSource;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.assertFalse;

/** Graal compiles hot code, and does not have to do it over and over. */
class CompilationTest {
  private static final String SCOTT =
      """
      zero = λz s. z
      next = λn z s. s n
      plus = Z λplus m n. m n (λp. next (plus p n))
      fib = Z λfib n. n n (λp. p n (λq. plus (fib p) (fib q)))
      even = Z λeven n. n true (λp. not (even p))
      """;

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void hotLambdasAreCompiledAndStayCompiled(String strategy) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (Context context =
        Contexts.builder(
                "lc.Strategy=" + strategy,
                "engine.TraceCompilation=true",
                "engine.BackgroundCompilation=false",
                "engine.CompilationFailureAction=Throw",
                "compiler.TreatPerformanceWarningsAsErrors=call,instanceof,store,frame_merge",
                "compiler.DeoptCycleDetectionThreshold=6")
            .logHandler(log)
            .build()) {
      context.eval("lc", SCOTT);
      Value isFibEven = context.eval("lc", "λn. toHostBoolean (even (fib (n next zero)))");
      Value twentyOne = context.eval("lc", "21");
      for (int round = 0; round < 30; round++) {
        assertTrue(isFibEven.execute(twentyOne).asBoolean());
      }
    }
    List<String> lines = log.toString(UTF_8).lines().toList();
    for (String name : List.of("plus", "fib")) {
      assertTrue(
          lines.stream().anyMatch(line -> line.matches(".*opt done .* " + name + " λ.*Tier 2.*")),
          name + " was not compiled:\n" + log.toString(UTF_8));
    }
    assertFalse(lines.stream().anyMatch(line -> line.contains("opt failed")), log.toString(UTF_8));
    Map<String, Long> compilationsByRoot =
        lines.stream()
            .filter(line -> line.contains("opt done"))
            .collect(Collectors.groupingBy(l -> l.replaceAll(".*id=(\\d+).*", "$1"), Collectors.counting()));
    assertTrue(Collections.max(compilationsByRoot.values()) <= 8, log.toString(UTF_8));
  }

  @Test
  void theLauncherSaysWhetherItsJitIsOn() {
    String version = "lc " + System.getProperty("lc.version") + "\n";
    assertEquals(version + "JIT: on", Lc.launch("--version").result());
    assertEquals(
        version + "JIT: off (--engine.Compilation=false)",
        Lc.launch("--version", "--engine.Compilation=false").result());
  }
}
