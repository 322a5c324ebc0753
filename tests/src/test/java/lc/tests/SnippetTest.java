package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lc.fixtures.Outcome;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs each {@code snippets/NAME.lc} through the real launcher, once for each of its {@code -- lc
 * OPTIONS} lines, and compares all that it prints with {@code NAME.out}.
 */
class SnippetTest {
  private static final Path SNIPPETS = Lc.ROOT.resolve("tests/src/test/snippets");

  @TestFactory
  Stream<DynamicTest> snippets() throws IOException {
    return Lc.filesIn(SNIPPETS, ".lc").stream()
        .filter(file -> file.getParent().equals(SNIPPETS))
        .map(file -> dynamicTest(file.getFileName().toString(), () -> check(file)));
  }

  private static void check(Path snippet) throws IOException {
    List<String> calls =
        Files.readAllLines(snippet).stream().filter(line -> line.matches("-- lc( .*)?")).toList();
    String actual = transcripts(calls, snippet, "");
    Path expected = Path.of(snippet.toString().replaceFirst("\\.lc$", ".out"));
    assumeFalse(
        Lc.IS_IMAGE && Files.readString(expected).contains("-- bytecode"),
        "a native image writes no bytecode");
    if (System.getProperty("snippets.update") != null) {
      Files.writeString(expected, actual);
    }
    assertEquals(Files.readString(expected), actual);
    if (!actual.contains("--dump")) {
      for (String tier : Lc.TIERS.subList(1, Lc.TIERS.size())) {
        assertEquals(actual, transcripts(calls, snippet, tier + " ").replace(tier + " ", ""), tier);
      }
    }
  }

  private static String transcripts(List<String> calls, Path snippet, String option) {
    return (calls.isEmpty() ? List.of("-- lc") : calls)
        .parallelStream()
            .map(call -> transcript(call.substring(3) + " " + option + snippet.getFileName()))
            .collect(Collectors.joining("\n"));
  }

  private static String transcript(String command) {
    Outcome outcome = Lc.shell(SNIPPETS, command);
    return "$ "
        + command
        + "\n"
        + outcome.out()
        + outcome.err().replaceAll("(?m)^", "! ")
        + (outcome.status() == 0 ? "" : "exit status " + outcome.status() + "\n");
  }
}
