package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipFile;
import lc.fixtures.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The language server, through a real client, and what {@code editors} holds. */
class EditorsTest {
  @Test
  void theServerWorksInNeovim(@TempDir Path folder, @TempDir Path home) {
    Needs.program("nvim", "install the package neovim");
    String scripts = Lc.ROOT.resolve("editors/neovim") + "/";
    ProcessBuilder neovim =
        new ProcessBuilder(
            "nvim",
            "--headless",
            "--clean",
            "-n",
            "-S",
            scripts + "lc.lua",
            "-S",
            scripts + "test.lua");
    Map<String, String> environment = neovim.environment();
    environment.put(
        "PATH", Path.of(Lc.LAUNCHER).getParent() + File.pathSeparator + System.getenv("PATH"));
    environment.put("HOME", home.toString());
    Outcome outcome = Lc.finish(neovim.directory(folder.toFile()));
    assertEquals(0, outcome.status(), outcome.out() + outcome.err());
    assertTrue(outcome.out().startsWith("ok "), outcome.err());
  }

  @Test
  void theServerTakesNoOtherOptionAndEndsWithItsClient() {
    assertEquals(2, Lc.launch("--lsp", "-e", "I").status());
    assertEquals(2, Lc.launch("-e", "I", "--lsp").status());
    assertEquals(new Outcome(1, "", ""), Lc.launch("--lsp"));
  }

  @Test
  void theGrammarReadsTheExamples() {
    Needs.npm();
    Lc.assertSucceeds("scripts/npm test --workspace editors/vscode");
  }

  @Test
  void theExtensionIsPackedWithAllThatItNames() throws IOException {
    Needs.npm();
    Lc.assertSucceeds("scripts/vscode-extension");
    try (ZipFile packed = new ZipFile(Lc.ROOT.resolve("editors/vscode/target/lc.vsix").toFile())) {
      for (String name :
          new String[] {
            "target/extension.js", "lc.tmLanguage.json", "language-configuration.json"
          }) {
        assertNotNull(packed.getEntry("extension/" + name), name);
      }
    }
  }
}
