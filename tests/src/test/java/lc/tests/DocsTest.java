package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lc.fixtures.Outcome;
import lc.fixtures.Scale;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples, and what the manual shows, really run. */
class DocsTest {
  private static final Pattern CONSOLE_BLOCK = Pattern.compile("(?s)```console\n(.*?)```");

  /** In a console block, a line that starts with "$ " is a command; the rest is what it prints. */
  @TestFactory
  Stream<DynamicTest> transcriptsAreTrue(@TempDir Path folder) throws IOException {
    Files.createSymbolicLink(folder.resolve("examples"), Lc.ROOT.resolve("examples"));
    Files.createSymbolicLink(folder.resolve("lc"), Path.of(Lc.LAUNCHER));
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      writeNamedFiles(text, folder);
      for (MatchResult block : CONSOLE_BLOCK.matcher(text).results().toList()) {
        tests.add(dynamicTest(page.getFileName().toString(), () -> check(block.group(1), folder)));
      }
    }
    assertTrue(tests.size() > 10);
    return tests.stream();
  }

  /** A block of lc source whose first line is a comment with a file name is that file. */
  private static void writeNamedFiles(String page, Path folder) throws IOException {
    Matcher files = Pattern.compile("(?s)```haskell\n(-- (\\S+\\.lc)\n.*?)```").matcher(page);
    while (files.find()) {
      Files.writeString(folder.resolve(files.group(2)), files.group(1));
    }
  }

  private static void check(String transcript, Path folder) {
    assumeFalse(
        Lc.IS_IMAGE && transcript.contains("-- bytecode"), "a native image writes no bytecode");
    String actual =
        transcript.lines().filter(line -> line.startsWith("$ ")).toList().parallelStream()
            .map(line -> line + "\n" + Lc.shell(folder, "exec 2>&1\n" + line.substring(2)).out())
            .map(shown -> shown.endsWith("\n") ? shown : shown + "\n")
            .collect(Collectors.joining());
    assertEquals(withoutTimes(transcript), withoutTimes(actual));
  }

  private static String withoutTimes(String text) {
    return text.replaceAll("\\d+\\.\\d{3}", "T");
  }

  @Test
  void linksLeadSomewhere() throws IOException {
    for (Path page : pages()) {
      Matcher links =
          Pattern.compile("]\\(([\\w./-]+)(#[\\w-]+)?\\)").matcher(Files.readString(page));
      while (links.find()) {
        assertTrue(Files.exists(page.resolveSibling(links.group(1))), page + ": " + links.group(1));
      }
    }
  }

  @Test
  void theManualsDiagramIsWhatLcDraws() throws IOException {
    assertEquals(
        Lc.run("--no-eval", "--print", "svg", "-e", "pred").out(),
        Files.readString(Lc.ROOT.resolve("docs/pred.svg")));
  }

  /** Each example asserts what it shows, so running it is a test. */
  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void examplesRun(String strategy) throws IOException {
    for (Path example : Lc.filesIn(Lc.ROOT.resolve("examples"), ".lc")) {
      if (example.getParent().endsWith("examples")) {
        assertTrue(Files.readString(example).contains("\nassert "), example.toString());
        Outcome outcome = Lc.run("-s", strategy, example.toString());
        assertFalse(outcome.result().isEmpty(), example.toString());
        assertEquals("", outcome.err());
      }
    }
  }

  /** Below full scale, the slower systems get one workload for each kind of result. */
  @JvmOnly
  @ParameterizedTest
  @CsvSource({
    "lc, , ",
    "embedded, , queens tree-2M-equal",
    "chez, chezscheme, queens queens-lazy tree-2M",
    "ghc, ghc, queens-lazy tree-2M"
  })
  void workloadsGiveTheirAnswers(String system, String program, String workloads) {
    if (program != null) {
      Needs.program(program, "install the package " + program);
    }
    // GHC takes seconds to compile each one.
    boolean takesAll = workloads == null || (Scale.IS_FULL && !system.equals("ghc"));
    String command = "benchmarks/run --small --on " + system + " " + (takesAll ? "" : workloads);
    String tables = Lc.shell(Lc.ROOT, command).result();
    assertTrue(tables.matches("(?s).*\\| tree-2M-equal \\| \\d.*"), tables);
  }

  @JvmOnly
  @Test
  void aFolderOfProgramsIsTimedBesideAPeer(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a b.blc"), "0100100010");
    Files.writeString(folder.resolve("a b.nf"), "0010\n");
    String command =
        "'"
            + Lc.ROOT
            + "/benchmarks/run' --small --on lc --programs . --peer 'copy=cp \"$1\" seen'";
    String tables = Lc.shell(folder, command).result();
    assertTrue(tables.contains("| workload | lc | copy |\n"), tables);
    assertTrue(tables.contains("| a b | "), tables);
    assertEquals("0100100010", Files.readString(folder.resolve("seen")));

    Files.writeString(folder.resolve("a b.nf"), "000010\n");
    Lc.shell(folder, command).assertFails(1, "a b: lc gave 0010, not 000010");
    Lc.shell(folder, command.replace("copy=", "")).assertFails(2, "usage:");
  }

  private static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(Lc.filesIn(Lc.ROOT.resolve("docs"), ".md"));
    pages.addAll(List.of(Lc.ROOT.resolve("README.md"), Lc.ROOT.resolve("CONTRIBUTING.md")));
    return pages;
  }
}
