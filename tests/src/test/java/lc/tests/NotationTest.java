package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import lc.fixtures.Outcome;
import lc.fixtures.TermGenerator;
import lc.fixtures.Textbook;
import org.junit.jupiter.api.Test;

/** The formats that only a whole run can check. */
class NotationTest {
  private static final List<Textbook> TERMS =
      Stream.generate(new TermGenerator(5)::next).limit(2000).toList();

  @Test
  void combinatorsAreBetaEtaEqualToTheirTerm() {
    List<String> sources =
        TERMS.stream().filter(term -> term.reduce("normal") != null).map(Textbook::text).toList();
    List<String> lines =
        Lc.eval(String.join("\n", sources), "--no-eval", "--print", "ski").lines().toList();
    StringBuilder assertions = new StringBuilder();
    for (int i = 0; i < sources.size(); i++) {
      assertFalse(lines.get(i).contains("λ"));
      assertions.append(lines.get(i) + " == " + sources.get(i) + "\n");
    }
    assertEquals(
        Collections.nCopies(sources.size(), "true"),
        Lc.eval(assertions.toString(), "-s", "normal", "--eta").lines().toList());
  }

  @Test
  void jsonEscapesItsTextAndGivesWhatWasAskedFor() {
    assertEquals(
        "{\"result\":\"a\\\"\\\\\\n\\u0001λ\",\"ms\":T}",
        withoutTimes(Lc.eval("\"a\\\"\\\\\\n\\u{1}λ\"", "--json", "--as", "string")));
    assertEquals(
        "{\"result\":\"\\\\y. y\",\"ms\":T,\"steps\":1,\"runs_ms\":[T,T,T]}",
        withoutTimes(Lc.eval("I (λy. y)", "--json", "--ascii", "--steps", "--bench", "3")));
    assertEquals(
        "{\"result\":\"y\",\"ms\":T,\"trace\":[\"I y\",\"y\"]}",
        withoutTimes(Lc.eval("I y", "--json", "--trace")));
  }

  @Test
  void benchReportsOnStderrAndPrintsTheResultOnce() {
    Outcome outcome = Lc.run("--bench", "4", "--as", "nat", "-e", "pow 3 9");
    assertEquals("19683", outcome.result());
    assertEquals(
        "bench: 4 runs, first T ms, median T ms, best T ms\n", withoutTimes(outcome.err()));
  }

  private static String withoutTimes(String text) {
    return text.replaceAll("\\d+\\.\\d{3}", "T");
  }

  @Test
  void aTypeIsPrintedInPlaceOfTheResult() {
    assertEquals("a → b → a", Lc.eval("K", "--type"));
    assertEquals("a -> b -> a", Lc.eval("K", "--type", "--ascii"));
  }
}
