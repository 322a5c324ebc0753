package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lc.fixtures.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the work went: by definition in a profile, and at a timeout. */
class ProfileTest {

  @ParameterizedTest
  @ValueSource(strings = {"value", "name", "normal"})
  void aProfileAccountsForEveryStep(String strategy) {
    String program =
        "half n = div n 2; down n = iszero n (K [9]) (λ_. down (pred n)) I; down (half 9)";
    Outcome outcome = Lc.run("--profile", "--steps", "-n", "-s", strategy, "-e", program);
    assertEquals(Lc.eval(program, "-n", "-s", strategy), outcome.result());
    Map<String, List<Long>> rows = new LinkedHashMap<>();
    Pattern.compile("(?m)^ *(\\d+) +[\\d.]+% +(\\d+) +[\\d.]+%  (.*)$")
        .matcher(outcome.err())
        .results()
        .forEach(
            row ->
                assertNull(
                    rows.put(
                        row.group(3),
                        List.of(Long.valueOf(row.group(1)), Long.valueOf(row.group(2)))),
                    outcome.err()));
    List<Long> own = rows.values().stream().map(List::getFirst).toList();
    long total =
        Long.parseLong(
            Text.firstGroup(
                "steps: (\\d+)", Lc.run("--steps", "-n", "-s", strategy, "-e", program).err()));
    assertEquals(total, own.stream().mapToLong(steps -> steps).sum());
    assertEquals(own.stream().sorted(Comparator.reverseOrder()).toList(), own);
    assertEquals(total, rows.get("(top level)").getLast());
    assertTrue(
        rows.get("half").getLast() > rows.get("div").getLast()
            && rows.get("div").getLast() > total / 2,
        outcome.err());
  }

  @Test
  void layersOfDefinitionsTakeNoCopyForEachPath() {
    StringBuilder program = new StringBuilder("a0 x = x; b0 x = x\n");
    for (int i = 1; i <= 20; i++) {
      program.append("a%1$d x = a%2$d (b%2$d x); b%1$d x = b%2$d (a%2$d x)\n".formatted(i, i - 1));
    }
    Outcome outcome = Lc.launch("--profile", "--max-memory=200m", "-e", program + "a20 y");
    assertEquals("y", outcome.result());
    assertEquals("524288", Text.firstGroup("(?m)^ *(\\d+) .*  a0$", outcome.err()));
    outcome.assertFails(0, " 2097151 ", "only the own steps are exact");
  }

  @Test
  void aProfileIsPrintedAtALimitToo() {
    Lc.run("--profile", "--timeout=0.3", "-e", "flip b = not b; 1000000000000 flip true")
        .assertFails(3, "  flip\n", "time limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      value  | spin n = n (n (n I)) I; spin 100000 a
      value  | spin n = n (λx. n (n not) x) true; check b = b; check (spin 100000)
      normal | spin = 100000 (100000 (100000 I)) a; spin
      value  | spin = 100000 (100000 (100000 not)) true; pair spin a
      """)
  void aTimeoutNamesTheUsersDefinition(String strategy, String program) {
    Lc.run("-s", strategy, "--timeout=0.3", "-e", program).assertFails(3, "it was running 'spin'");
  }

  @Test
  void aTimeoutNeverNamesANumeral() {
    Outcome outcome = Lc.run("--timeout=0.3", "-e", "100000 (100000 (100000 (λx. x))) a");
    outcome.assertFails(3, "time limit");
    assertFalse(outcome.err().contains("was running"), outcome.err());
  }
}
