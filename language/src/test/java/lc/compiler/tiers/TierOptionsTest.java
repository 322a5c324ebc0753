package lc.compiler.tiers;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TierOptionsTest {
  /** Truffle only interprets in this JVM, as it does on a GraalVM of another version. */
  @Test
  void aGraalThatTruffleCannotUseLeavesBytecode(@TempDir Path home) throws IOException {
    assertFalse(TierOptions.hasGraal());
    Files.createFile(
        Files.createDirectory(home.resolve("lib")).resolve(System.mapLibraryName("jvmcicompiler")));
    String usual = System.setProperty("java.home", home.toString());
    try {
      assertTrue(TierOptions.DEFAULT.writesBytecode());
    } finally {
      System.setProperty("java.home", usual);
    }
  }
}
