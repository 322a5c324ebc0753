package lc.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import lc.settings.Settings;
import lc.term.source.LcException;
import lc.term.source.Remedy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A command line that cannot be read gets a message that says why. */
class ArgumentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --trac                   | did you mean --trace?
          -x                       | unknown option -x
          -s                       | -s needs a value
          -s lazy                  | one of value, name, normal, applicative, not 'lazy'
          --as list                | as in list:pair:nat,bool
          --max-steps -1           | a whole number
          --timeout 0              | a positive number of seconds
          --max-memory lots        | a size such as 256m
          --bench 0                | from 1
          --json=yes               | --json takes no value
          --lc.Eta=perhaps         | one of true, false, not 'perhaps'
          --io bits --trace        | --io cannot be used with --trace
          """)
  void callErrors(String arguments, String message) {
    LcException error =
        assertThrows(LcException.class, () -> Arguments.parse(List.of(arguments.split(" ", -1))));
    assertEquals(2, error.kind().exitStatus());
    String shown = error.diagnostic().render("error", Remedy::name);
    assertTrue(shown.contains(message), shown);
  }

  @Test
  void whatFollowsTwoDashesIsAFile() {
    Invocation call = Arguments.parse(List.of("-e", "--trace", "a.lc", "--", "--steps"));
    assertEquals(List.of("--trace"), call.texts);
    assertEquals(List.of("a.lc", "--steps"), call.files);
    assertEquals(Settings.DEFAULT, call.settings);
  }
}
