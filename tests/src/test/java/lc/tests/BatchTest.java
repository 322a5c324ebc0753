package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lc.fixtures.Outcome;
import lc.fixtures.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Many terms in one run, some of which fail. */
class BatchTest {
  private static final String OMEGA = "010001101000011010";

  @TempDir Path folder;

  private static Outcome binary(String text, String options) {
    return Lc.runWithInput(
        text.getBytes(UTF_8), ("--syntax blc --print blc " + options).strip().split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, '', LF",
    "UTF-8, \uFEFF, CRLF",
    "UTF-16LE, \uFEFF, CRLF",
    "UTF-16BE, \uFEFF, CR"
  })
  void eachLineIsATermAndATermMayWrap(String encoding, String mark, String lineEnd)
      throws IOException {
    String text = mark + "0010\n\n 01 0010\n0000110 \n000010\nx";
    Path file =
        Files.write(
            folder.resolve("terms.blc"),
            text.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n")).getBytes(encoding));
    Outcome outcome = Lc.run("--print", "blc", file.toString());
    assertEquals("0010\n0000110\n000010\n", outcome.out());
    outcome.assertFails(1, "terms.blc:6:1: error: expected 0 or 1");
  }

  @Test
  void otherBitsDrawAWarning() {
    Outcome outcome = binary("0010 11\n110\n000010\n01", "");
    assertEquals("0010\n000010", outcome.result());
    assertEquals(
        List.of("<stdin>:1:6", "<stdin>:2:1", "<stdin>:4:3"),
        outcome
            .err()
            .lines()
            .filter(line -> line.contains("left over"))
            .map(line -> line.split(": ", -1)[0])
            .toList());
    assertEquals(
        "0010\n000010", Lc.run("--syntax=blc", "--print=blc", "-e", "0010\n000010").result());
  }

  @Test
  void underIoLaterLinesAreInput() throws IOException {
    Path file = Files.writeString(folder.resolve("cat.blc"), "0010 1\n0010\n");
    assertEquals(
        new Outcome(0, "100101", ""),
        Lc.runWithInput("1".getBytes(UTF_8), "--io", "bits", file.toString()));
  }

  @Test
  void aBadLineKeepsItsPlace() {
    Outcome outcome =
        binary("0010\n110\n" + OMEGA + "\n00x10\n000010\n01", "--keep-going -s normal");
    assertEquals("0010\n?\n?\n?\n000010\n?\n", outcome.out());
    outcome.assertFails(
        3,
        "<stdin>:3:1: error: this never finishes",
        "lc: 6 statements: 2 succeeded, 4 failed (1 endless, 3 syntax)\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "endless | 3 | --timeout=20 | (λx. x x) (λx. x x)",
        "endless | 3 | --timeout=20 | (λx. x x x) (λx. x x x)",
        "endless | 3 | --max-steps=1000 | (λx. x x) (λx. x x)",
        "steps | 3 | --max-steps=1000 | 1000000 not true",
        "timeout | 3 | --timeout=0.5 | 1000000000000000 not true",
        "size | 3 | --max-size=100 | 1000 f x",
        "program | 1 | --print=blc | f x",
        "syntax | 1 | --ascii | f x)"
      })
  void eachFailureHasItsKindAndTheRunGoesOn(String kind, int status, String option, String term) {
    Outcome outcome = Lc.run("--keep-going", "--json", option, "-e", "I I\n" + term + "\nI K");
    List<String> lines = outcome.out().lines().toList();
    assertEquals(3, lines.size(), outcome.out());
    assertTrue(
        lines.get(1).startsWith("{\"error\":\"" + kind + "\",\"message\":\""), outcome.out());
    assertTrue(
        lines.get(0).startsWith("{\"result\"") && lines.get(2).startsWith("{\"result\""),
        outcome.out());
    outcome.assertFails(status, "-e:2:", "2 succeeded, 1 failed (1 " + kind + ")");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "I (a/I b/I c/I (d/I e | ? b c ? e",
        "I [a/I b/I [c/I d | ? b ? d",
        "let x = a/I b/let x = a; y = c/I d | ? b ? d",
        "I (a/$ b/I c | ? ? c",
        "I (/I b/I c | ? b c",
        "I (a/I b/I . c/I d/I e) | ? b ? d ?",
        "I (a/I (I/b/)/I c | ? b c",
        "f = (a/I b/f/I c | b ? c",
        "I a/import \"nowhere\"/I b | a b",
        "I a/I x-y/I b | a ? b",
        "f = x-y/I a/f/I b | a ? b"
      })
  void aBrokenRowCostsNoOther(String lines, String rows) {
    assertEquals(
        rows,
        Lc.run("--keep-going", "-e", lines.replace('/', '\n')).out().strip().replace('\n', ' '));
  }

  /** Work that is quadratic in these rows would outlast the test's time by far. */
  @ParameterizedTest
  @ValueSource(strings = {"I (a", "I a)", "let x = a", "I $ a", "I a-b"})
  void failingRowsCostNoMoreThanOthers(String broken) {
    int rows = Scale.of(100_000, 300_000);
    Outcome outcome =
        Lc.runWithInput((broken + "\nI b\n").repeat(rows).getBytes(UTF_8), "--keep-going");
    assertTrue(outcome.out().equals("?\nb\n".repeat(rows)));
  }

  /** Reading these takes many times the limit. A row may still meet it, but none goes missing. */
  @Test
  void readingABatchIsNoPartOfItsFirstRow() {
    Outcome outcome =
        Lc.runWithInput("I a\n".repeat(400_000).getBytes(UTF_8), "--keep-going", "--timeout=0.02");
    assertEquals(400_000, outcome.out().lines().count());
  }

  @Test
  void aResultThatFailsWhileItIsWrittenLeavesWholeRows() {
    String[] call = {"--json", "-s", "normal", "-e", "pair 30000 (pow 3 90); I a"};
    assertEquals("", Lc.run(call).out());
    String rows =
        Lc.run(Stream.concat(Stream.of("--keep-going"), Stream.of(call)).toArray(String[]::new))
            .out();
    assertTrue(rows.matches("\\{\"error\":\"memory\",.*}\n\\{\"result\":\"a\",.*}\n"), rows);
  }

  /** The term is a small graph, and its text has no end. */
  @Test
  void aRowThatIsTooLongToHoldBackEndsAsAFailure() {
    String script =
        "lc --keep-going --json --timeout 2 -e '60 (λx. "
            + "f".repeat(200)
            + " x x) a; I b' | awk '{ print substr($0, 1, 11) substr($0, length($0) - 90) }'";
    String rows = Lc.shell(folder, script).out();
    assertTrue(
        rows.matches(
            "\\{\"result\":\".*…\",\"error\":\"timeout\",\"message\":\"[^\"]*\"}\n.*\"b\".*\n"),
        rows);
  }

  @Test
  void aBinaryLineWithNoEndIsNotReadForEver() {
    Lc.run("--syntax=blc", "/dev/zero").assertFails(1, "/dev/zero:1:1: error: expected 0 or 1");
    Lc.launch("--syntax=blc", "--keep-going", "/dev/zero").assertFails(3, "has no end in sight");
  }

  @Test
  void timeAndMemoryAreForEachStatement() {
    String slow = "1000000000000000 not true\n";
    Outcome timed = Lc.launch("--keep-going", "--timeout", "0.4", "-e", slow.repeat(10) + "I a");
    assertEquals("?\n".repeat(10) + "a\n", timed.out());
    Outcome filled =
        Lc.launch(
            "--keep-going",
            "-s",
            "normal",
            "--max-memory",
            "64m",
            "-e",
            "Y (λr n. f (r (succ n))) 0; 500000 I a");
    assertEquals("?\na\n", filled.out());
    filled.assertFails(3, "(1 memory)");
  }

  @Test
  void onlyStatementsThatHaveResultsGetAQuestionMark() {
    Outcome outcome =
        Lc.run(
            "--keep-going",
            "-e",
            "bad = λ. x\nassert a == b\nbad a\nI b",
            "-e",
            "import \"nowhere\"",
            "-e",
            "c");
    assertEquals("?\nb\nc\n", outcome.out());
    outcome.assertFails(1, "assertion failed", "this needs 'bad'", "cannot import");
    assertEquals(
        new Outcome(0, "a\n", "lc: 1 statement: 1 succeeded, 0 failed\n"),
        Lc.run("--keep-going", "-e", "a"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-s value",
        "-s normal",
        "-s normal --steps",
        "-s applicative",
        "-s normal --as size",
        "-s normal --as bits",
        "--no-eval"
      })
  void aResultMayHaveJustAsManyNodesAsTheLimit(String options) {
    String term = options.equals("--no-eval") ? "20" : "I 20";
    Lc.runWithInput(term.getBytes(UTF_8), (options + " --max-size 43").split(" ", -1)).result();
    Lc.runWithInput(term.getBytes(UTF_8), (options + " --max-size 42").split(" ", -1))
        .assertFails(3, "more than 42 nodes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--print=term", "--as=size", "--as=bits", "--steps"})
  void anEndlessResultIsStoppedAsItGrows(String option) {
    Lc.run("-s", "normal", option, "--max-size", "150", "-e", "Y (λr x. x r)")
        .assertFails(3, "size limit reached", "no normal form");
  }

  @ParameterizedTest
  @ValueSource(strings = {"I", "S K", "3000", "[1, 2]", "pred 30", "map"})
  void bitsAreTheLengthOfTheBinaryForm(String term) {
    assertEquals("" + Lc.eval(term, "--print=blc").length(), Lc.eval(term, "--as=bits"));
    Lc.run("--as=bits", "-e", "pair a (" + term + ")").assertFails(1, "'a' is a free variable");
  }

  @Test
  void waitingForATermIsNotPartOfItsTime() {
    String large = "printf 00; yes 0110 | head -n 5000 | tr -d '\\n'; echo 10";
    String script =
        "{ echo 0010; sleep 2; "
            + large
            + "; } | lc --syntax blc --keep-going --timeout 1 --as bits";
    assertEquals("4\n20004", Lc.shell(folder, script).result());
  }

  @Test
  void aTermIsAnsweredBeforeTheNextHasCome() throws IOException {
    Process process = Lc.process("--syntax", "blc", "--print", "blc").start();
    try (OutputStream in = process.getOutputStream()) {
      for (String term : List.of("0010\n", "000010\n")) {
        in.write(("010010" + term).getBytes(UTF_8));
        in.flush();
        assertEquals(term, new String(process.getInputStream().readNBytes(term.length()), UTF_8));
      }
    }
    assertEquals("", Lc.outcomeOf(process).result());
  }

  @Test
  void theLimitOnASourceIsForOneTermAndNothingOfOneIsKept() {
    String line = "010010" + "00".repeat(40) + "10";
    String script =
        "yes "
            + line
            + " | head -n 800000 | LC_JAVA_OPTS=-Xmx48m lc --syntax blc --as bits | uniq -c";
    assertEquals("800000 82", Lc.shell(folder, script).result().strip());
    Lc.shell(
            folder,
            "{ echo 0010; head -c 70000000 /dev/zero | tr '\\0' ' ' | sed 's/^/00/'; } | lc --syntax blc")
        .assertFails(3, "<stdin>:2 is larger than 64 MiB");
  }

  /** The figures are those of OEIS A333479 and its census. */
  @Test
  void theCensusOfBusyBeaversComesOut() {
    Outcome outcome = Lc.shell(Lc.ROOT, "examples/census/run 24");
    assertTrue(
        outcome.result().contains(" 8549 halt, the largest normal form has at least 30 bits"),
        outcome.out());
  }

  @Test
  void aCensusWithUndecidedTermsGivesBounds() {
    Outcome outcome = Lc.shell(Lc.ROOT, "examples/census/run 24 --max-steps 1");
    assertTrue(
        outcome.out().matches("24 bits: .* at least \\d+ halt, .* at least \\d+ bits\n.*\n"),
        outcome.out());
    assertEquals(
        Text.firstGroup("(\\d+) steps", outcome.err()),
        Text.firstGroup("limits: (\\d+)", outcome.out()));
    assertEquals(
        Text.firstGroup("least (\\d+) bits", outcome.out()),
        Lc.eval(
            Text.firstGroup("([01]{24})", outcome.out()),
            "--syntax=blc",
            "--strategy=normal",
            "--as=bits"));
  }

  /** Small binary terms take a route of their own. */
  @ParameterizedTest
  @ValueSource(strings = {"value", "value -n", "name", "normal", "applicative"})
  void smallBinaryTermsGiveWhatTheyGiveAsText(String strategy) {
    String bits = Lc.shell(Lc.ROOT, "awk -v bits=23 -f examples/census/closed-terms.awk").out();
    String text = Lc.eval(bits, "--syntax=blc", "--no-eval");
    String options = "--keep-going --steps --max-steps 50 -s " + strategy;
    Outcome expected = Lc.runWithInput(text.getBytes(UTF_8), options.split(" ", -1));
    Outcome actual =
        Lc.runWithInput(bits.getBytes(UTF_8), (options + " --syntax blc").split(" ", -1));
    assertEquals(expected.out(), actual.out());
    assertEquals(stepsAndTally(expected), stepsAndTally(actual));
  }

  private static List<String> stepsAndTally(Outcome outcome) {
    return outcome
        .err()
        .lines()
        .filter(line -> line.startsWith("steps: ") || line.startsWith("lc: "))
        .toList();
  }
}
