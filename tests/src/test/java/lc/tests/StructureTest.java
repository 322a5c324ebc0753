package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lc.launcher.Command;
import lc.term.Term;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionStability;
import org.graalvm.polyglot.Engine;
import org.junit.jupiter.api.Test;

/** Imports point one way, and nothing is exported for good by accident. */
class StructureTest {
  /** The packages of the two modules, lowest first. */
  private static final List<String> LAYERS =
      List.of(
          "term.source",
          "term.limits",
          "term",
          "syntax.parser",
          "syntax.linker",
          "syntax.notation",
          "reasoning.stepper",
          "reasoning.types",
          "reasoning.proof",
          "settings",
          "output.reading",
          "output.report",
          "analysis",
          "runtime.values",
          "runtime.firsttier",
          "runtime.trampoline",
          "runtime.arithmetic",
          "runtime.lowering",
          "readback",
          "session",
          "compiler.instructions",
          "compiler.nodes",
          "compiler.bytecode",
          "compiler.tiers",
          "compiler.specializer",
          "polyglot.tools",
          "polyglot.context",
          "polyglot.interop",
          "polyglot.language",
          "standalone");

  @Test
  void importsPointOneWay() throws IOException {
    Pattern mention =
        Pattern.compile("(?m)^(?:package|import(?: static)?) lc\\.([a-z.]+(?=\\.[A-Z]|;))");
    for (String module : List.of("frontend", "language")) {
      for (Path file : Lc.filesIn(Lc.ROOT.resolve(module + "/src/main/java/lc"), ".java")) {
        List<String> packages =
            mention.matcher(Files.readString(file)).results().map(found -> found.group(1)).toList();
        int own = LAYERS.indexOf(packages.getFirst());
        for (String used : packages) {
          assertTrue(LAYERS.subList(0, own + 1).contains(used), file + " uses " + used);
        }
      }
    }
  }

  @Test
  void theLauncherTakesEveryOptionOfTheLanguage() {
    Map<String, String> values =
        Map.of("lc.Strategy", "name", "lc.Syntax", "lc", "lc.Jit", "off", "lc.MaxMemory", "1g");
    try (Engine engine = Engine.create("lc")) {
      engine
          .getLanguages()
          .get("lc")
          .getOptions()
          .forEach(
              option -> {
                String usual = option.getKey().getDefaultValue() instanceof Boolean ? "true" : "50";
                String given =
                    "--" + option.getName() + "=" + values.getOrDefault(option.getName(), usual);
                assertEquals("λx. x", Lc.run(given, "-e", "I I").result(), given);
              });
    }
    assertEquals("λx. x", Lc.run("--lc.Normalize", "-e", "λx. I x").result());
    assertEquals("I", Lc.run("--lc.Prelude=false", "-e", "I").result());
  }

  @Test
  void theManualHasEveryOptionAndSaysWhichAreExperimental() throws IOException {
    String manual = Files.readString(Lc.ROOT.resolve("docs/embedding.md"));
    try (Engine engine = Engine.create("lc")) {
      for (OptionDescriptor option : engine.getLanguages().get("lc").getOptions()) {
        String row = Text.firstGroup("\n(\\| `" + option.getName() + "` .*)", manual);
        assertEquals(
            option.getStability() == OptionStability.EXPERIMENTAL,
            row.contains("Experimental"),
            row);
      }
    }
  }

  @Test
  void theLanguageHasTheVersionOfTheProject() {
    try (Engine engine = Engine.create("lc")) {
      assertEquals(System.getProperty("lc.version"), engine.getLanguages().get("lc").getVersion());
    }
  }

  @Test
  void noPackageIsExportedToEveryone() {
    for (Class<?> member : List.of(Term.class, Command.class)) {
      Set<ModuleDescriptor.Exports> exports = member.getModule().getDescriptor().exports();
      assertFalse(exports.isEmpty());
      exports.forEach(export -> assertTrue(export.isQualified(), export.toString()));
    }
  }

  /** A native image holds only the resources that are named for it. */
  @Test
  void everyResourceIsNamedForTheImage() throws IOException {
    Path resources = Lc.ROOT.resolve("frontend/src/main/resources");
    String metadata =
        Files.readString(
            resources.resolve("META-INF/native-image/lc/lc-frontend/reachability-metadata.json"));
    List<PathMatcher> named =
        Pattern.compile("\"glob\": \"(.*?)\"")
            .matcher(metadata)
            .results()
            .map(glob -> resources.getFileSystem().getPathMatcher("glob:" + glob.group(1)))
            .toList();
    for (Path file : Lc.filesIn(resources.resolve("lc"), "")) {
      assertTrue(
          Files.isDirectory(file)
              || named.stream().anyMatch(glob -> glob.matches(resources.relativize(file))),
          file.toString());
    }
  }
}
