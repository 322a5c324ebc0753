package lc.tests;

import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lc.launcher.Command;
import lc.term.Term;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionStability;
import org.graalvm.polyglot.Engine;
import org.junit.jupiter.api.Test;

/** Imports point one way, and nothing is exported for good by accident. */
class StructureTest {
  /** What a browser or an editor can use with neither Truffle nor the engine, lowest first. */
  private static final List<String> FRONT_END =
      List.of(
          "source",
          "limits",
          "term",
          "syntax",
          "notation",
          "stepper",
          "linker",
          "types",
          "proof",
          "settings",
          "reading",
          "report",
          "analysis");

  /** The rest, lowest first. */
  private static final List<String> BACK_END =
      List.of(
          "runtime",
          "code",
          "machine",
          "arithmetic",
          "lowering",
          "ir",
          "nodes",
          "bytecode",
          "tiers",
          "compiler",
          "normalization",
          "data",
          "engine",
          "session",
          "polyglot",
          "standalone");

  @Test
  void importsPointOneWay() throws IOException {
    Path sources = Lc.ROOT.resolve("language/src/main/java/lc");
    Pattern use = Pattern.compile("\\b(?:lc\\.(\\w+)\\.[A-Z]|(com\\.oracle|org\\.graalvm))");
    List<String> layers =
        Stream.of(FRONT_END, List.of("com.oracle", "org.graalvm"), BACK_END)
            .flatMap(List::stream)
            .toList();
    for (Path file : Lc.filesIn(sources, ".java")) {
      String own = sources.relativize(file).getName(0).toString();
      assertTrue(layers.contains(own), own + " has no place in the table");
      List<String> allowed = layers.subList(0, layers.indexOf(own) + 1);
      for (MatchResult found : use.matcher(Files.readString(file)).results().toList()) {
        String used = requireNonNullElse(found.group(1), found.group(2));
        assertTrue(allowed.contains(used), file + " uses " + used);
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
  void noPackageIsExportedToEveryone() {
    for (Class<?> member : List.of(Term.class, Command.class)) {
      Set<ModuleDescriptor.Exports> exports = member.getModule().getDescriptor().exports();
      assertFalse(exports.isEmpty());
      exports.forEach(export -> assertTrue(export.isQualified(), export.toString()));
    }
  }
}
