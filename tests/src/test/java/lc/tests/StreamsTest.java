package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lc.fixtures.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Binary lambda calculus, and programs with input and output. */
class StreamsTest {
  private static final Path EXAMPLES = Lc.ROOT.resolve("examples/io");

  @TempDir Path folder;

  @Test
  void examplesFilterTheirInput() {
    assertEquals("λ\0\n", Lc.shell(EXAMPLES, "printf 'λ\\0\\n' | lc --io bytes cat.lc").out());
    assertEquals(
        "desserts", Lc.shell(EXAMPLES, "printf stressed | lc --io bytes reverse.lc").result());
    assertEquals("1100", Lc.shell(EXAMPLES, "printf 0011 | lc --io bits reverse.lc").result());
  }

  @Test
  void anEndlessStreamStopsQuietlyWhenItsPipeCloses() {
    assertEquals(
        new Outcome(0, "01011011101111011111", ""),
        Lc.shell(EXAMPLES, "lc --io bits counter.lc | head -c 20"));
  }

  @Test
  void catRunsInConstantMemory() {
    String script =
        "head -c 100000000 /dev/zero | LC_JAVA_OPTS=-Xmx128m lc --io bytes cat.lc | wc -c";
    assertEquals("100000000", Lc.shell(EXAMPLES, script).result().strip());
  }

  @Test
  void outputAppearsBeforeAReadBlocks() throws IOException {
    Process process = Lc.process("--io", "bytes", EXAMPLES.resolve("cat.lc").toString()).start();
    try (OutputStream keys = process.getOutputStream()) {
      for (int key : List.of(65, 200)) {
        keys.write(key);
        keys.flush();
        assertEquals(key, process.getInputStream().read());
      }
    }
    assertEquals("", Lc.outcomeOf(process).result());
  }

  @Test
  void dataAfterAPackedTermComesBeforeStdin() throws IOException {
    Path identity = Files.write(folder.resolve("id.blc8"), new byte[] {0b0010_0000, 'a', 'b'});
    assertEquals(
        "abcd",
        Lc.runWithInput("cd".getBytes(UTF_8), "--io", "bytes", identity.toString()).result());
  }

  @Test
  void aProgramSurvivesTheTripThroughBits() throws IOException {
    String bits =
        Lc.run("--no-eval", "--print", "blc", EXAMPLES.resolve("reverse.lc").toString()).out();
    Path file = Files.writeString(folder.resolve("reverse.blc"), bits);
    assertEquals(
        "cba", Lc.runWithInput("abc".getBytes(UTF_8), "--io", "bytes", file.toString()).result());
  }

  @Test
  void brokenTermsNameTheirBitOffset() throws IOException {
    Lc.run("--syntax", "blc", "-e", "0001 10").assertFails(1, "truncated", "bit offset 6");
    Lc.run("--syntax", "blc", "-e", "00110").assertFails(1, "open", "bit offset 2");
    Path cut = Files.write(folder.resolve("cut.blc8"), new byte[] {0b0101_0101});
    Lc.run(cut.toString()).assertFails(1, "truncated", "bit offset 8");
  }

  @Test
  void aNumeralIsAByteOfOutput() {
    assertEquals(
        "hi, you\0\1",
        Lc.runWithInput(
                "you".getBytes(UTF_8),
                "--io",
                "bytes",
                "-e",
                "λi. append \"hi, \" (append i [0, λf x. f x])")
            .result());
    Lc.run("--io", "bytes", "-e", "λ_. [succ 255]").assertFails(1, "it is 256");
    Lc.run("--io", "bytes", "-e", "λ_. [K]").assertFails(1, "or a numeral below 256");
  }

  @Test
  void outputOfTheWrongShapeIsAnErrorAfterWhatWasRight() {
    Outcome outcome = Lc.run("--io", "bits", "-e", "λ_. [true, false, 2]");
    outcome.assertFails(1, "element 3 of the output is not a boolean");
    assertEquals("01", outcome.out());
    Lc.run("--io", "bytes", "-e", "λ_. [[true]]").assertFails(1, "fewer than 8 bits");
    Lc.run("--io", "bytes", "-e", "λ_. [Y (cons true)]").assertFails(1, "8 bits");
    Lc.run("--io", "bytes", "-e", "λ_. x").assertFails(1, "the output is not a list");
  }
}
