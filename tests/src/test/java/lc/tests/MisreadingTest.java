package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lc.fixtures.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text in other notations is read as it was meant, or draws a message that names the cause. */
class MisreadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (lambda x y. y x) a f                        | f a
          (λlambda. lambda) a                          | a
          (\\lambda. lambda) a                         | a
          (\\lambda x\\, y.\\; x) a b                  | a
          f\\ x. x                                     | f (λx. x)
          (\\lambda x \\to x) a                        | a
          (\\lambda x. \\to. to) a b                   | b
          (\\lambda\\alpha.\\alpha\\,x_{1}) f          | f x_1
          {\\displaystyle T := \\lambda x.x}; T a      | a
          (\\to\\equiv. to) a b -- not \\lambda x. x   | a
          (λx y ↦ x) a b                               | a
          (\\x => x) a                                 | a
          k ≝ λx y. x; k a b                           | a
          (λx″ x’. x'' x′) f a                         | f a
          (λnot-b. not-b) a                            | a
          let is-it x = x in is-it a                   | a
          (λx->x) a--b                                 | a
          const x y = x; const a b                     | a
          var name = λv. v name; var a f               | f a
          val item = λk. k item; val a f               | f a
          x = a; let x = f x in x                      | f a
          (\\lambda x.~x~y)~z                          | z y
          \\left(\\lambda~x.\\ x\\right)\\quad a       | a
          (\\quad. quad) a                             | a
          (λignored. done) a                           | done
          (λn. no) a                                   | no
          cons head tail = λp. p head tail; cons a b f | f a b
          nil cons n = n; nil a b                      | b
          fst pair = pair true; fst (cons a b)         | a
          x = a; y = b; false x y = y; false a b       | b
          zero succ z = z; zero a b                    | b
          head [λu. u] k                               | k
          [f x] true                                   | f x
          3 next zero                                  | next (next (next zero))
          eq (head "a") (sum [97]) a b                 | a
          val a b                                      | val a b
          (λxy. fst xy) (pair a b)                     | a
          """)
  void whatHasOneMeaningIsReadQuietly(String program, String expected) {
    assertEquals(new Outcome(0, expected + "\n", ""), Lc.run("-e", program));
  }

  @Test
  void latexIsReadInTheOtherNotations() {
    assertEquals("k", Lc.eval("(\\lambda uv.\\,u)k~m", "--syntax=compact"));
    assertEquals("k", Lc.eval("(lambda uv.u)km", "--syntax=compact"));
    assertEquals("k\nk", Lc.eval("(\\lambda\\lambda 1) k m; (\\ \\ 1) k m", "--syntax=debruijn"));
  }

  @Test
  void textbookNotationKeepsTheNamesOfOtherFilesWhole(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("logic.lc"), "NOT = λpab.pba");
    Path first = Files.writeString(folder.resolve("first.lc"), "TRUE = λxy.x");
    Path last =
        Files.writeString(folder.resolve("last.lc"), "import \"logic.lc\"\nNOT TRUE uv\nsucc 2 fx");
    assertEquals(
        new Outcome(0, "v\nf (f (f x))\n", ""),
        Lc.run("--syntax=textbook", first.toString(), last.toString()));
  }

  @Test
  void packedBitsAreReadFromAFileOfAnyName(@TempDir Path folder) throws IOException {
    byte[] identity = {0b0010_0000};
    for (String name : List.of("id.Blc", "id")) {
      String file = Files.write(folder.resolve(name), identity).toString();
      assertEquals("0010", Lc.run("--syntax=blc8", "--print=blc", file).result());
    }

    assertEquals("0010", Lc.runWithInput(identity, "--syntax=blc8", "--print=blc").result());
  }

  @Test
  void assertOfOneTermClaimsThatItIsTrue() {
    assertEquals(new Outcome(0, "", ""), Lc.run("-e", "assert (lt 2 5)"));
    Lc.run("-e", "assert (lt 5 2)").assertFails(1, "assertion");
    assertEquals("k", Lc.eval("assert = I; assert k"));
    assertEquals("k", Lc.eval("(λassert. assert k) I"));
  }

  @Test
  void aMissingDotIsBlamedOnTheLineOfItsLambda() {
    for (String rest : List.of("\n  x y\nf a", "\n\n(f a)", "\n  (x y)")) {
      Lc.run("-e", "f = λx y" + rest).assertFails(1, "1:9: error: expected '.'");
    }
    Lc.run("-e", "f = (λx x\nf a b\n\ng = I").assertFails(1, "1:10: error: expected '.'");
  }

  @Test
  void aNameThatACommentWouldDefineIsPointedOut() {
    Lc.run("-e", "#id λx. x\nid k").assertFails(0, "2:1: warning", "is a comment");
    assertEquals(new Outcome(0, "k\n", ""), Lc.run("-e", "#not = λx. x\nnot false k m"));
    assertEquals(new Outcome(0, "", ""), Lc.run("-e", "# Nothing here yet."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          nat      | square n = times n n; square 2 | 'times' is not defined; did you mean 'mul'?
          nat      | succ two                       | 'two' is not defined; did you mean '2'?
          bool     | Zero? x                        | did you mean 'iszero'?
          list:nat | [K 1 unused, foo]              | 'foo' is not defined
          """)
  void aWrongShapeNamesTheUndefinedWord(String type, String program, String words) {
    Lc.run("--as", type, "-e", program).assertFails(1, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "\\x\\y x | 1",
        "let f = \\x. f x in f | 0",
        "`\\x.\n  I\n(x x)` | -1",
        "`\\x.\n  x\n(x x)` | 0"
      })
  void aFileOfTrompsSaysSo(String text, int status, @TempDir Path folder) throws IOException {
    Outcome outcome = Lc.run(Files.writeString(folder.resolve("a.lam"), text).toString());
    assertEquals(Math.max(0, status), outcome.status());
    assertEquals(status >= 0, outcome.err().contains("--syntax ait"), outcome.err());
  }

  @Test
  void ourOwnFilesDrawNoWarning() throws IOException {
    for (String folder :
        List.of("examples", "benchmarks/workloads", "frontend/src/main/resources")) {
      for (Path file : Lc.filesIn(Lc.ROOT.resolve(folder), ".lc")) {
        // Those tests need a submission, and the submissions are there to be found wrong.
        if (!file.startsWith(Lc.ROOT.resolve("examples/marking"))) {
          assertEquals("", Lc.run("--no-eval", file.toString()).err(), file.toString());
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fact n = if (iszero n) 1 (mul n (fact (pred n))); fact 3             | 1:34 | if (iszero n) (λ_. 1) (λ_. mul n (fact (pred n))) I
          Z (λf n. iszero n 1 (mul n (f (pred n)))) 3                          | 1:29 | iszero n (λ_. 1) (λ_. mul n (f (pred n))) I
          F = λf n. iszero n 1 (f (pred n)); F (K 2) 3; Z F 3                  | 1:23 | iszero n (λ_. 1) (λ_. f (pred n)) I
          let g = λf n. iszero n 1 (f (pred n)) in Z g 3                       | 1:27 | (λ_. f (pred n)) I
          let z = Z in z (λf n. iszero n 1 (f (pred n))) 3                     | 1:35 | (λ_. f (pred n)) I
          (λk. let z = Z in let g = λf n. n k (f k) in let h = g in z h 3) 1   | 1:38 | n (λ_. k) (λ_. f k) I
          fix = Z; G = λf n. n 1 (f n); H = G; let g = H in fix g 3            | 1:25 | n (λ_. 1) (λ_. f n) I
          A = B; B = C; C = G; G = λf n. n 1 (f n); Z A 3                      | 1:37 | n (λ_. 1) (λ_. f n) I
          odd n = iszero n false (even (pred n)); even n = not (odd n); odd 3  | 1:25 | (λ_. even (pred n)) I
          go a b = let c = go b (succ a) in c; map (go 1) [2]                  | 1:18 | if c (λ_. a) (λ_. b) I
          """)
  void aRecursionThatCannotEndByValueIsStopped(String program, String place, String cure) {
    for (String option : List.of("--ascii", "--steps", "--as=nat")) {
      Outcome outcome = Lc.run(option, "--timeout=20", "-e", program);
      outcome.assertFails(3, "-e:" + place + ": error: this never finishes", "-s normal", cure);
      assertEquals(program.startsWith("F"), !outcome.out().isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          value  | f n = f (succ n); K 1 f                                                  | 1
          value  | f a b = K b (f a); f 1 2                                                 | 2
          value  | f a b = f b a; K 3 (f 1)                                                 | 3
          value  | fact n = if (iszero n) (λ_. 1) (λ_. mul n (fact (pred n))) I; fact 3     | 6
          value  | g = Z (λf n. f n); K I g (λf n. f n) I 4                                 | 4
          value  | let g = λf n. f n in K (g I 4) (Z g)                                     | 4
          value  | let g = λf n. f n in let h = g in K (h I 4) (Z g)                        | 4
          value  | let g = λf n. f n in K ((λf n. f n) I 4) (Z g)                           | 4
          value  | let z = Z in (λz. z (λf n. f n) I 4) (λg. K g 0)                         | 4
          value  | let g = λf n. f n in (λh. Z h 4) (λf n. n)                               | 4
          normal | fact n = if (iszero n) 1 (mul n (fact (pred n))); fact 3                 | 6
          """)
  void oneThatCanIsLeftAlone(String strategy, String program, String expected) {
    assertEquals(expected, Lc.eval(program, "-s", strategy, "--as", "nat"));
  }

  @ParameterizedTest
  @CsvSource({
    "value, (λx. x x) (λx. x x)",
    "normal, (λx. x x) (λx. x x)",
    "normal, Y I",
    "normal, Y (λloop b. b (loop false) (loop true)) true",
    "normal, loop = λb. if b (loop false) (I (loop true)); loop true",
    "value, Z (λloop p. p (λa b. loop (pair b a))) (pair x y)",
    "value, down n = iszero n (λ_. n) (λ_. down n) I; down 3"
  })
  void aLoopWhoseArgumentsComeBackIsEnded(String strategy, String term) {
    Lc.run("-s", strategy, "--timeout=20", "-e", EndlessTest.pastTheStepper(term))
        .assertFails(3, "a call comes back to itself");
  }

  @Test
  void aTimeoutSaysWhatWasRunning() {
    Lc.run("--timeout=0.5", "-e", "step b = not b; 1000000000000000 step true")
        .assertFails(3, "it was running 'step'");
  }
}
