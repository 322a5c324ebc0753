package lc.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import lc.fixtures.Damage;
import lc.fixtures.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad programs and bad calls get a message that says where and what. */
class ErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --trac                   | did you mean --trace?
          --engine.Nonsense=1      | engine.Nonsense
          missing.lc               | cannot read missing.lc: no such file
          .                        | cannot read .: is a directory
          (λx.x)                   | put -e in front of it
          """)
  void callErrors(String arguments, String message) {
    Lc.run(arguments.split(" ", -1)).assertFails(2, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nat           | K            | the result is not a numeral
          nat           | λf x. f f    | the result is not a numeral
          nat           | λf x. f x x  | the result is not a numeral
          nat           | λf x. f (g x) | the result is not a numeral
          nat           | a            | the result is not a numeral
          bool          | 2            | the result is not a boolean
          list:nat      | [1, K]       | element 2 of the result is not a numeral
          list:nat      | pair 1 2     | it breaks off after element 1
          list:list:nat | [[], [1, K]] | element 2 of element 2 of the result
          string        | [1114112]    | element 1 of the result is not a character
          """)
  void wrongShapes(String type, String program, String message) {
    for (String strategy : List.of("value", "normal")) {
      Lc.run("-s", strategy, "--as", type, "-e", program).assertFails(1, message);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x = x; x", "a = b; b = a; a", "s = I s; s"})
  void aValueThatNeedsItselfIsReported(String program) {
    for (String strategy : List.of("value", "normal", "name", "applicative")) {
      Lc.run("-s", strategy, "-e", program).assertFails(3, "never finishes");
    }
  }

  @Test
  void aFullDiskIsReported() {
    Needs.that(Files.exists(Path.of("/dev/full")), "/dev/full", "run them on Linux");
    Lc.shell(Lc.ROOT, "lc -e x >/dev/full").assertFails(2, "cannot write the output");
  }

  /** Linking, warnings, hints, types and proofs, which all come after the parsers. */
  @Test
  void damagedProgramsEndInAResultOrALocatedError() {
    Random random = new Random(8);
    List<String> options =
        List.of("--no-eval", "--type", "--closed", "--syntax=elsa", "--syntax=compact");
    for (int i = 0; i < 600; i++) {
      String text = Damage.program(random);
      Outcome outcome = Lc.run(options.get(i % 5), "--timeout=0.2", "-e", text);
      assertTrue(
          outcome.status() == 0
              || (outcome.status() <= 3 && outcome.err().matches("(?s).*-e:\\d+:\\d+: error.*")),
          text + "\n" + outcome.err());
    }
  }

  @Test
  void aMissingImportIsLocated() {
    Lc.run("-e", "import \"nowhere\"")
        .assertFails(1, "1:1: error: cannot import \"nowhere\": no such file", "^");
  }
}
