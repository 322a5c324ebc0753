package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lc.fixtures.Outcome;
import lc.fixtures.Parsing;
import lc.fixtures.Scale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Outside test data, read where it lies. */
class CorpusTest {
  private Path corpus;

  @BeforeEach
  void needsTheCorpus() {
    corpus = Needs.corpus();
  }

  @Test
  void cases() throws IOException {
    List<String> rows = Files.readAllLines(corpus.resolve("cases.tsv"));
    assertFalse(rows.isEmpty());
    for (String row : rows) {
      String[] column = row.split("\t", -1);
      List<String> call = new ArrayList<>(List.of(column[0].split(" ", -1)));
      call.addAll(List.of("-e", column[1]));
      Parsing.assertSameTerm(column[2], Lc.run(call.toArray(String[]::new)).result(), column[4]);
      call.add("--lc.HotThreshold=1");
      Parsing.assertSameTerm(column[2], Lc.run(call.toArray(String[]::new)).result(), column[4]);
      call.add("--steps");
      Outcome stepped = Lc.run(call.toArray(String[]::new));
      Parsing.assertSameTerm(column[2], stepped.result(), column[4]);
      assertEquals("steps: " + column[3] + "\n", stepped.err(), column[4]);
    }
  }

  @Test
  void lambdaNWays() throws IOException {
    int total = 0;
    for (Path answers : Lc.filesIn(corpus.resolve("lambda-n-ways"), ".nf.lam")) {
      Path terms = Path.of(answers.toString().replace(".nf.lam", ".lam"));
      List<String> expected =
          Lc.run("--no-eval", "--no-prelude", answers.toString()).result().lines().toList();
      Outcome stepped = Lc.run("-s", "normal", "--steps", terms.toString());
      List<Outcome> outcomes = new ArrayList<>(List.of(stepped));
      for (String tier : Lc.TIERS) {
        outcomes.add(
            Lc.run(
                Stream.concat(
                        Stream.of(tier.split(" ", -1)), Stream.of("-s", "normal", terms.toString()))
                    .toArray(String[]::new)));
      }
      for (Outcome outcome : outcomes) {
        List<String> results = outcome.result().lines().toList();
        assertEquals(expected.size(), results.size(), terms.toString());
        for (int i = 0; i < results.size(); i++) {
          Parsing.assertSameTerm(expected.get(i), results.get(i), terms + " #" + i);
        }
      }
      List<String> listed =
          terms.endsWith("lennart.lam")
              ? List.of("119697")
              : numbersAfter("numSubsts:", Files.readString(terms));
      if (!listed.isEmpty()) {
        assertEquals(listed, numbersAfter("steps:", stepped.err()), terms.toString());
      }
      total += expected.size();
    }
    assertEquals(599, total);
  }

  /** With the lower threshold, flat profiles go through all the tiers. */
  @ParameterizedTest
  @CsvSource({"--jit=auto, .*", "--lc.HotThreshold=10, .*(gcd-sum|squares-text|residues).*"})
  void compiledProgramsGiveTheirNormalForms(String option, String chosen) throws IOException {
    List<Path> programs =
        Lc.filesIn(corpus.resolve("bruijn"), ".blc").stream()
            .filter(file -> Scale.IS_FULL || file.toString().matches(chosen))
            .toList();
    assertFalse(programs.isEmpty());
    for (Path program : programs) {
      String expected = Files.readString(Path.of(program.toString().replace(".blc", ".nf")));
      Outcome outcome = Lc.launch(option, "-s", "normal", "--print", "blc", program.toString());
      assertEquals(expected, outcome.out(), program + outcome.err());
    }
  }

  @Test
  void aCompiledProgramKeepsItsNamesAndStaysInTheFirstTier() {
    String program = corpus.resolve("bruijn/gcd-sum.blc").toString();
    assertEquals(
        new Outcome(0, "λj. λk. λl. λm. l (k (m (l (m (l (m (l j)))))))\n", ""),
        Lc.run("-s", "normal", "--dump", program));
  }

  @Test
  void theCalculatorRunsAlsoWhileItIsWatched() throws IOException {
    String expected = Files.readString(corpus.resolve("calculator/output.txt"));
    for (String option : List.of("", "--calls Eval", "--profile-time")) {
      assertEquals(
          expected,
          Lc.shell(corpus.resolve("calculator"), "lc --io bytes " + option + " main.lc < input.txt")
              .out());
    }
  }

  @Test
  void theTextbooksNumeralsCompute() {
    assertEquals(
        "15511210043330985984000000\n9999999994",
        Lc.run(
                "-s",
                "normal",
                "--as",
                "nat",
                corpus.resolve("textbook.lc").toString(),
                "-e",
                "factorial 25; minus (power' 10 10) 6")
            .result());
  }

  @Test
  void programsAsPeopleTypeThem() throws IOException {
    for (String row : Files.readAllLines(corpus.resolve("as-typed.tsv"))) {
      String[] column = row.split("\t", -1);
      expect(
          column[1].equals("quiet") ? "--no-eval" : "-s normal", column[0], column[1], column[2]);
    }
  }

  @ParameterizedTest
  @CsvSource({"as-written.tsv", "as-taught.tsv"})
  void programsAsPeopleWriteThem(String table) throws IOException {
    for (String row : Files.readAllLines(corpus.resolve(table))) {
      String[] column = row.split("\t", -1);
      // Two of them are warned of, and then run for ever.
      String limit = column[1].matches("eq \".*|0+1[01]*") ? " --timeout=0.2" : "";
      expect(column[0] + limit, column[1].replace('⏎', '\n'), column[2], column[3]);
    }
  }

  private static void expect(String options, String program, String check, String words) {
    Outcome outcome = Lc.runWith(options, program);
    // An excerpt of the program does not count as saying something.
    String said = outcome.err().replaceAll("(?m)^  .*", "");
    String report = program + "\n" + outcome;
    switch (check) {
      case "says" -> assertTrue(said.contains(words), report);
      case "omits" -> assertFalse(said.isEmpty() || said.contains(words), report);
      case "prints" -> assertEquals(List.of(words, ""), List.of(outcome.result(), said), report);
      default -> assertEquals("", said, report);
    }
  }

  @Test
  void noFileDrawsAWarning() throws IOException {
    for (Path file : Lc.filesIn(corpus.resolve("lambda-n-ways"), ".lam")) {
      String messages = Lc.run("--no-eval", file.toString()).err();
      assertEquals("", messages, file.toString());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ok, 0, ok",
    "invalid, 1, wrong",
    "further, 1, unfinished",
    "dupdefn, 1, unreadable",
    "dupeval, 1, duplicate",
    "timeout, 3, undecided"
  })
  void elsasFilesGetTheirFoldersVerdicts(String folder, int status, String verdict)
      throws IOException {
    for (Path file : Lc.filesIn(corpus.resolve("elsa/" + folder), ".lc")) {
      Outcome outcome = Lc.run("--json", file.toString());
      assertEquals(status, outcome.status(), file + "\n" + outcome.out());
      assertTrue(
          outcome.out().contains("\"verdict\":\"" + verdict + "\""), file + "\n" + outcome.out());
      assertFalse(
          folder.equals("invalid") && outcome.out().contains("\"verdict\":\"ok\""), outcome.out());
    }
  }

  private static List<String> numbersAfter(String label, String text) {
    return Pattern.compile(label + " *(\\d+)")
        .matcher(text)
        .results()
        .map(m -> m.group(1))
        .toList();
  }
}
