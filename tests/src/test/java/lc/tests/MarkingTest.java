package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lc.fixtures.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code lc --test} gives each submission the verdicts that it has earned. */
class MarkingTest {
  @TempDir Path folder;

  private Outcome mark(String options, String submission) throws IOException {
    Files.writeString(folder.resolve("given.lc"), "twice f x = f (f x)\n");
    Files.writeString(folder.resolve("answers.lc"), "plus = add\n");
    Files.writeString(
        folder.resolve("tests.lc"),
        "import \"given.lc\"\nassert subject.plus 2 3 == 5\nassert subject.yes == true\n");
    Files.writeString(
        Files.createDirectories(folder.resolve("class")).resolve("a.lc"),
        submission.replace('⏎', '\n'));
    return Lc.shell(folder, "lc --test tests.lc --json " + options + " class/a.lc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -s value      | plus = add; yes = K; Y I; assert a == b                | pass pass
      -s value      | 5 = 6; true = I; plus = mul; yes = I                   | fail fail
      -s value      | yes = K                                                | missing pass
      -s value      | plus m n = (helper m⏎yes = K                           | unreadable pass
      -s value      | plus = help⏎help = λ.⏎yes = K                          | unreadable pass
      -s value      | plus m n = plus m n; yes = K                           | limit pass
      -s normal     | plus m n = plus (succ m) n; yes = K                    | limit pass
      --max-steps 3 | plus m n = m succ n; yes = K                           | limit pass
      --timeout 0.2 | plus m n = 99999999999999 not true; yes = K            | limit pass
      --forbid add  | go = add; plus = go; yes = K                           | forbidden pass
      --forbid add  | add m = m succ; plus m n = sum [add m n]; yes = K      | pass pass
      -s value      | import "../answers.lc"; yes = K                        | forbidden forbidden
      -s value      | import "given.lc"; import "lc:scott"; plus = add; yes = twice I K | pass pass
      -s value      | import "../given.lc"; plus = add; yes = twice I K      | pass pass
      """)
  void verdicts(String options, String submission, String expected) throws IOException {
    Outcome outcome = mark(options, submission);
    assertEquals(
        expected,
        outcome.out().replaceAll("(?m)^.*\"verdict\":\"(\\w+)\".*\n", "$1 ").strip(),
        outcome.toString());
    assertEquals(expected.equals("pass pass") ? 0 : 1, outcome.status());
  }

  @Test
  void anObjectSaysWhereAndWhy() throws IOException {
    assertEquals(
        "{\"file\":\"class/a.lc\",\"line\":2,\"verdict\":\"fail\",\"reason\":\"left: 6; right: 5\"}",
        mark("", "plus = mul").out().lines().findFirst().orElseThrow());
  }

  @Test
  void aFileThatCannotBeReadCostsOnlyItsOwnRows() throws IOException {
    Files.write(folder.resolve("binary.lc"), new byte[] {1, 0, 2});
    String rows = mark("binary.lc absent.lc", "plus = add; yes = K").out();
    assertEquals(4, rows.lines().filter(row -> row.contains("\"unreadable\"")).count(), rows);
    assertEquals(2, rows.lines().filter(row -> row.contains("\"pass\"")).count(), rows);
  }

  @Test
  void aMistakeOfTheTeachersStopsTheRun() throws IOException {
    mark("--forbid ad", "").assertFails(2, "did you mean");
    Files.writeString(folder.resolve("terms.lc"), "subject.plus 2 3 == 5\n");
    Lc.shell(folder, "lc --test terms.lc class/a.lc")
        .assertFails(1, "terms.lc:1:1", "only assertions");
    Lc.shell(folder, "lc --test tests.lc").assertFails(2, "needs files");
  }
}
