package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lc.fixtures.Outcome;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people save them. */
class SourceFilesTest {
  private static final String PROGRAM = "-- café\ntwice f x =\n  f (f x)\ntwice (λé. é é) y\n";
  private static final String RESULT = "y y (y y)";

  @TempDir Path folder;

  static Stream<Named<byte[]>> readable() {
    return Stream.of(
        Named.of("UTF-8", PROGRAM.getBytes(UTF_8)),
        Named.of("UTF-8 with a mark", ("\uFEFF" + PROGRAM).getBytes(UTF_8)),
        Named.of("UTF-16LE", ("\uFEFF" + PROGRAM).getBytes(StandardCharsets.UTF_16LE)),
        Named.of("UTF-16BE", ("\uFEFF" + PROGRAM).getBytes(StandardCharsets.UTF_16BE)),
        edited("\n", "\r\n"),
        edited("\n", "\r"),
        edited(" ", "\u00A0"),
        edited("λ", "𝜆"),
        edited("λ", "𝞴"),
        edited("λé", "λe\u0301"),
        edited("-- café", "#!/usr/bin/env lc"));
  }

  static Stream<Named<byte[]>> unreadable() {
    return Stream.of("ISO-8859-1", "UTF-16LE", "UTF-16BE", "UTF-32LE", "X-UTF-32LE-BOM")
        .map(name -> Named.of(name, PROGRAM.getBytes(Charset.forName(name))));
  }

  private static Named<byte[]> edited(String from, String to) {
    return Named.of(
        to.codePoints().boxed().toList().toString(), PROGRAM.replace(from, to).getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("readable")
  void readsAlike(byte[] bytes) {
    assertEquals(new Outcome(0, RESULT + "\n", ""), Lc.runWithInput(bytes));
  }

  @ParameterizedTest
  @MethodSource("unreadable")
  void namesTheEncodingAsTheCause(byte[] bytes) {
    Lc.runWithInput(bytes).assertFails(1, "encoding", "UTF-8");
  }

  @Test
  void worksUnderThePlainLocaleAndWithOddPaths() throws IOException {
    Path inner = Files.createDirectories(folder.resolve("my térms"));
    Files.writeString(inner.resolve("λ lib.lc"), PROGRAM);
    Files.writeString(inner.resolve("@main.lc"), "import \"λ lib.lc\"\ntwice é");
    Outcome outcome =
        Lc.shell(folder, "export LC_ALL=C; cd my*; lc @main.lc -e 'λλ'; lc -e 'λα. α'");
    assertEquals("λx. é (é x)\nλα. α\n", outcome.out());
  }

  @Test
  void aSourcePast64MebibytesIsRefused() throws IOException {
    Path huge = folder.resolve("huge.lc");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength((64 << 20) + 1);
    }
    Lc.run(huge.toString()).assertFails(3, "64 MiB");
    Lc.shell(folder, "yes | lc").assertFails(3, "64 MiB");
  }
}
