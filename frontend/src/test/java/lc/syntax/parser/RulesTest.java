package lc.syntax.parser;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import lc.fixtures.Programs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rule in the table is drawn by its own example. */
class RulesTest {
  static Stream<Rules.Rule> rules() {
    return Rules.ALL.stream().filter(rule -> !rule.finding().equals("synonyms"));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void itsExampleDrawsItsWords(Rules.Rule rule) {
    String example = rule.lines().get("example").replace('⏎', '\n');
    String said =
        example.startsWith("compact: ")
            ? Programs.check(example.substring(9), Syntax.COMPACT).err()
            : Programs.check(example).err();
    for (String field : List.of("says", "hint", "remedy")) {
      for (String words : rule.lines().getOrDefault(field, "").split("\\{\\w+}|[$#@]\\d", -1)) {
        assertTrue(said.contains(words), example + "\n" + said);
      }
    }
  }
}
