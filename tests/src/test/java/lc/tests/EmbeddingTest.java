package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import lc.fixtures.Outcome;
import lc.fixtures.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other projects and other languages use the installed artifact. */
class EmbeddingTest {
  private static final String EXPECTED = "1\n120\n[[2, 1], [3]]\nλy. a";

  @ParameterizedTest
  @ValueSource(strings = {"Example.java", "example.js", "example.py"})
  void examplesRunOnTheRealLanguages(String file) {
    String run =
        Scale.of("JDK_JAVA_OPTIONS=-XX:TieredStopAtLevel=1 ", "")
            + "examples/polyglot/run examples/polyglot/";
    assertEquals(EXPECTED, Lc.shell(Lc.ROOT, run + file).result());
  }

  /**
   * The project is made of the manual's own dependency and code, and runs with no Graal compiler.
   */
  @Test
  void anOutsideProjectBuildsAgainstTheArtifact(@TempDir Path project) throws IOException {
    String manual = Files.readString(Lc.ROOT.resolve("docs/embedding.md"));
    Files.writeString(
        project.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>outside</groupId><artifactId>outside</artifactId><version>1</version>
          <properties>
            <maven.compiler.source>25</maven.compiler.source>
            <maven.compiler.target>25</maven.compiler.target>
            <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
          </properties>
          <dependencies>%s</dependencies>
        </project>
        """
            .formatted(firstBlock("xml", manual)));
    Path sources = Files.createDirectories(project.resolve("src/main/java"));
    Files.writeString(sources.resolve("Hello.java"), firstBlock("java", manual));
    String plugins = "org.apache.maven.plugins:maven-";
    Outcome build =
        Lc.finish(
            new ProcessBuilder(
                Lc.ROOT.resolve("scripts/maven").toString(),
                "--quiet",
                "--file=" + project,
                plugins + "compiler-plugin:3.16.0:compile",
                plugins + "dependency-plugin:3.11.0:copy-dependencies"));
    assertEquals(0, build.status(), build.out());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder run =
        new ProcessBuilder(java, "-cp", "target/classes:target/dependency/*", "Hello");
    Outcome outcome = Lc.finish(run.directory(project.toFile()));
    assertEquals("42\n2", outcome.result());
    assertTrue(outcome.err().contains("does not support runtime compilation"), outcome.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"frontend", "language"})
  void aLibraryComesWithItsLicenceSourcesAndDocumentation(String module) throws IOException {
    String jar = module + "/target/lc-" + module + "-" + System.getProperty("lc.version");
    assertTrue(entryOf(jar + ".jar", "META-INF/LICENSE").contains("MIT License"));
    assertTrue(entryOf(jar + "-sources.jar", "module-info.java").contains("module lc." + module));
    assertTrue(entryOf(jar + "-javadoc.jar", "index.html").contains("toHostNumber"));
  }

  private static String entryOf(String jar, String name) throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(Lc.ROOT.resolve(jar))) {
      return Files.readString(files.getPath(name));
    }
  }

  private static String firstBlock(String language, String page) {
    return Text.firstGroup("(?s)```" + language + "\n(.*?)```", page);
  }
}
