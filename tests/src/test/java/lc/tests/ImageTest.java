package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import lc.fixtures.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only the native image does. All else that it does, the launcher's tests check. */
@EnabledIfSystemProperty(named = "lc.image", matches = "true")
class ImageTest {
  /** Long enough for Graal to compile it. */
  private static final String HOT =
      "--no-arithmetic --as bool -e 'spin n = n not true; spin 3000001'";

  private static final String COMPILING = "--engine.BackgroundCompilation=false --dump " + HOT;

  @TempDir Path folder;

  @Test
  void theArchiveRunsAnywhereWithNoJavaAndNoLocale() {
    Path archive =
        Lc.ROOT.resolve("native/target/lc-" + System.getProperty("lc.version") + "-image.tar.gz");
    String script =
        """
        mkdir 'odd place λ' && tar -xzf '%s' -C 'odd place λ'
        echo 'é = I' >'λ lib.lc'
        env -i PATH=/nonexistent HOME=/nonexistent 'odd place λ/lc/bin/lc' 'λ lib.lc' -e 'é ü'
        """;
    assertEquals(new Outcome(0, "ü\n", ""), Lc.shell(folder, script.formatted(archive)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "auto | on | nodes, Graal",
        "graal | on | nodes, Graal",
        "bytecode | on | nodes, Graal",
        "off | off (--jit off) | nodes"
      })
  void theVersionNamesTheTiers(String jit, String status, String tiers) {
    assertEquals(
        "lc " + System.getProperty("lc.version") + "\nJIT: " + status + "\nTiers: " + tiers,
        Lc.launch("--version", "--jit", jit).result());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ulimit -v 2000000;", "ulimit -d 2000000;", "LC_JAVA_OPTS=-Xmx64m"})
  void graalCompilesHotCode(String prefix) {
    assertCompiled(Lc.shell(folder, prefix + " \"$LC\" " + COMPILING));
  }

  @Test
  void itRunsAndCompilesOnAnOlderProcessor() {
    Needs.that(
        System.getProperty("os.arch").equals("amd64"), "an x86-64 machine", "run them on one");
    Needs.program("qemu-x86_64", "install the package qemu-user");
    assertCompiled(
        Lc.shell(folder, "qemu-x86_64 -cpu Nehalem \"${LC%/*}/../lib/lc-image\" " + COMPILING));
  }

  private static void assertCompiled(Outcome outcome) {
    assertEquals("false", outcome.result());
    assertTrue(outcome.err().contains("-- Graal"), outcome.err());
  }

  @Test
  void aJavaOptionThatItCannotTakeDrawsAWarning() {
    Outcome outcome = Lc.shell(folder, "LC_JAVA_OPTS='-Xmx1g -XX:+UseG1GC -Da=b' lc -e a");
    assertEquals("a", outcome.result());
    assertEquals(
        "lc: warning: the native image ignores -XX:+UseG1GC in LC_JAVA_OPTS; it takes -Xmx and -D\n",
        outcome.err());
  }
}
