package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import lc.fixtures.Contexts;
import lc.fixtures.Outcome;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The libraries that come with lc. */
class LibraryTest {

  @ParameterizedTest
  @CsvSource({
    "scott, toScott, fromScott, value",
    "scott, toScott, fromScott, normal",
    "bin, toBinary, fromBinary, value",
    "bin, toBinary, fromBinary, normal"
  })
  void theLibrariesAgreeWithThePrelude(String prefix, String to, String from, String strategy) {
    boolean isBinary = prefix.equals("bin");
    StringBuilder program =
        new StringBuilder("import \"lc:" + (isBinary ? "binary" : "scott") + "\"\n");
    for (int m = 0; m < 12; m++) {
      program.append("assert %s (%s %d) == %3$d\n".formatted(from, to, m));
      program.append("assert %sSucc (%s %d) == %2$s (succ %3$d)\n".formatted(prefix, to, m));
      program.append("assert %sPred (%s %d) == %2$s (pred %3$d)\n".formatted(prefix, to, m));
      program.append("assert %sIsZero (%s %d) == iszero %3$d\n".formatted(prefix, to, m));
      for (int n = 0; n < 12; n++) {
        for (String name :
            (isBinary ? "Add Sub Mul Pow Div Mod Leq Eq" : "Add Sub Mul Leq Eq").split(" ", -1)) {
          String result = "(%s %d %d)".formatted(name.toLowerCase(Locale.ROOT), m, n);
          program.append(
              "assert %s%s (%s %d) (%3$s %d) == %s %s\n"
                  .formatted(prefix, name, to, m, n, name.endsWith("q") ? "" : to, result));
        }
      }
    }
    assertEquals(
        new Outcome(0, "done\n", ""),
        Lc.runWithInput((program + "done").getBytes(UTF_8), "-s", strategy));
  }

  @Test
  void aLibraryNeedsNeitherFilesNorItsImportersSettings() {
    try (Context context = Contexts.builder("lc.Prelude=false").build()) {
      assertEquals(
          3,
          context
              .eval("lc", "import \"lc:scott\"; toHostNumber (fromScott (scottPred (toScott 4)))")
              .asInt());
    }
    Lc.run("-e", "import \"lc:church\"")
        .assertFails(1, "no such library", "lc:binary and lc:scott");
  }
}
