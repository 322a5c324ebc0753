package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lc.fixtures.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What helps with a program of many definitions and files. */
class LargerProgramTest {
  private static final String DATA =
      """
      Link h t n c = c h t
      Leaf l n = l
      Node a x b l n = n a x b
      None none some = none
      Some x none some = some x
      Red r g b = r
      Both a b k = k a b
      """;

  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Link (Node Leaf 1 Leaf) (Link 2 Leaf) | Link (Node Leaf 1 Leaf) (Link 2 Leaf)
      I (Some None)                         | Some None
      map Some [1, 0]                       | [Some 1, Some 0]
      λx. Node x Red (Some x)               | λx. Node x Red (Some x)
      pair 1 a                              | Both 1 a
      iszero 0                              | Leaf
      λLink. Some (Link 1)                  | λLink. Some (Link 1)
      (λc. λSome. c Some) (λx. Some (Some x)) | λSome1. Some (Some Some1)
      λn c. c n a                           | λn. Both n a
      λn c. c c a                           | λn. λc. c c a
      """)
  void constructorsAreFolded(String term, String expected) {
    assertEquals(expected, Lc.eval(DATA + term, "--as", "named"));
  }

  @Test
  void aNamedReadingReadsBackAsTheSameTerm() {
    Random random = new Random(1);
    List<String> terms = Stream.generate(() -> "λx. " + data(random, 4)).limit(500).toList();
    List<String> readings =
        Lc.eval(DATA + String.join("\n", terms), "--as", "named").lines().toList();
    StringBuilder claims = new StringBuilder(DATA);
    for (int i = 0; i < terms.size(); i++) {
      claims.append("assert %s == %s\n".formatted(terms.get(i), readings.get(i)));
    }
    assertEquals("", Lc.eval(claims.toString()));
  }

  private static String data(Random random, int depth) {
    List<String> shapes =
        List.of(
            "x",
            "Leaf",
            "0",
            "2",
            "Red",
            "None",
            "Some @",
            "Link @ @",
            "Node @ @ @",
            "Both @ @",
            "[@, @]",
            "λx. @",
            "λ_. @",
            "λa x. x @");
    String shape = shapes.get(random.nextInt(depth == 0 ? 6 : shapes.size()));
    return "(" + Pattern.compile("@").matcher(shape).replaceAll(_ -> data(random, depth - 1)) + ")";
  }

  @Test
  void autoLeavesConstructorsAloneAndAssertionsDoNot() {
    assertEquals("λnone. λsome. some 1", Lc.eval(DATA + "Some 1", "--as", "auto"));
    Lc.run("-e", DATA + "assert Some 1 == None").assertFails(1, "left: Some 1", "right: None");
  }

  @Test
  void aWrongShapeShowsTheValueAndItsLambda() throws IOException {
    write("main.lc", "other = λn c. c 1\nSome x none some = some x\njoin a b = append a b\n");
    Lc.shell(folder, "lc --io bytes main.lc -e 'λ_. [104, Some (I a)]'")
        .assertFails(1, "element 2 of the output", "it is: Some ", "main.lc:2:8: note");
    Lc.shell(folder, "lc --io bytes main.lc -e 'λ_. join \"a\"'")
        .assertFails(1, "it is: join \"a\"\n", "main.lc:3:8: note");
    Lc.shell(folder, "lc --as list:nat main.lc -e '[1, λn c. c 1]'")
        .assertFails(1, "it is: Some 1\n", "-e:1:5: note");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -s normal --as nat  | f a b = a; f 1 (Y I)                                   | f 1 _ = 1
      -s normal --as nat  | f a b = a; f (add 20 1) 2                              | f 21 _ = 21
      --as nat            | f a b = a; f 1 (mul 2 3)                               | f 1 6 = 1
      -s normal --as nat  | f n = cons n (f (succ n)); head (tail (f 0))           | f 0 = pair 0 (pair 1 _)⏎f 1 = pair 1 _
      --as nat            | f = Z λf n. iszero n (K 7) (λ_. f (pred n)) I; f 1     | f 1 = 7⏎f 0 = 7
      -s normal --as nat  | f = Y λf n. iszero n 7 (f (pred n)); f 1               | f 1 = 7⏎f 0 = 7
      --as bool           | f b = b false true; f (f true)                         | f true = false⏎f false = true
      --as named          | Some x n s = s x; f x = Some [x]; f 1                  | f 1 = Some [1]
      --io bytes          | f x = x; λ_. f "a"                                     | f "a" = "a"
      --as nat            | f x = x; 1                                             | f was not called
      """)
  void callsShowWhatWasEvaluated(String options, String program, String expected) {
    Outcome outcome = Lc.runWith(options + " --calls f", program);
    assertEquals(
        new Outcome(0, Lc.runWith(options, program).out(), expected.replace('⏎', '\n') + "\n"),
        outcome);
  }

  @Test
  void aLogIsBoundedAndIsShownAfterAFailure() {
    String program = "f b = b false true; 3000000 f true";
    List<String> lines = Lc.runWith("--calls f --as bool", program).err().lines().toList();
    assertEquals(List.of(201, "… and 2999800 more calls"), List.of(lines.size(), lines.getLast()));
    Lc.runWith("--calls f --as nat", "f x = x; f true").assertFails(1, "f true = true");
    Lc.runWith("--calls lenght", "I").assertFails(2, "did you mean length?");
    Lc.runWith("--calls f", "f = mul 2").assertFails(2, "has no parameters");
  }

  /** Without sharing, cheap would take a thousand times the steps that it does. */
  @ParameterizedTest
  @CsvSource({"--jit=auto", "--jit=off", "--lc.HotThreshold=100000000", "--io=bytes"})
  void aProfileOfTimeCountsSharedWorkOnce(String option) {
    String program =
        """
        cheap l = l (λh t _. cheap t) true
        costly l = l (λh t _. costly t) true
        long = 20000 (cons I) nil
        main = let c = cheap long in 1000 (λb. c (costly long b b) b) "a"
        """
            + (option.equals("--io=bytes") ? "K main" : "main");
    String table = Lc.runWith("-s normal --profile-time " + option, program).err();
    assertTrue(table.lines().skip(1).findFirst().orElseThrow().endsWith("costly  -e"), table);
  }

  @Test
  void aModuleGivesOnlyQualifiedNames() throws IOException {
    write("a.lc", "size = 3\nloop x = loop x\nouter = mine\n");
    String program =
        "mine = 1; import \"a.lc\" as A; A.size; K A.loop; A.outer; (λA.size) 1; (λx.A) 1; (λx.A.size) 1";
    assertEquals(
        "3\nλy. A.loop\nmine\nsize\nA\n3",
        Lc.shell(folder, "lc -e '" + program + "'").result().replace("λf. λx. f (f (f x))", "3"));
    Lc.shell(folder, "lc -e 'import \"a.lc\" as A; A.sise'")
        .assertFails(1, "-e:1:21: error: the module A has no 'sise'", "did you mean A.size?");
    Lc.run("-e", "B.size").assertFails(1, "there is no module 'B'");
    assertEquals(
        "2", Lc.eval("import \"lc:scott\" as S; S.fromScott (S.toScott 2)", "--as", "nat"));
  }

  @Test
  void importsThatDifferDrawAWarning() throws IOException {
    write("base.lc", "shared = I\n");
    write("a.lc", "import \"base.lc\"\nsize = one\nsame x = same x\n");
    write("b.lc", "import \"base.lc\"\nsize = two\nsame x = same x\n");
    Outcome outcome = Lc.shell(folder, "lc -e 'import \"a.lc\"; import \"b.lc\"; size'");
    assertEquals("two", outcome.result());
    outcome.assertFails(0, "-e:1:16: warning: a.lc and b.lc both define 'size', and the later");
    assertEquals("", Lc.shell(folder, "lc -e 'import \"a.lc\" as A; import \"b.lc\"'").err());
  }
}
