package lc.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JVM passes in silence over a compile command whose class or method does not exist. */
class JvmOptionsTest {
  private static final Pattern COMMAND =
      Pattern.compile("-XX:CompileCommand=\\w+,([^:]+)::([^,]+).*");

  @Test
  void everyClassAndMethodThatAnOptionNamesExists() throws IOException {
    List<String> commands =
        Files.readAllLines(Lc.ROOT.resolve("native/src/main/dist/jvm.options")).stream()
            .filter(line -> line.startsWith("-XX:CompileCommand=") && !line.endsWith("=quiet"))
            .toList();
    assertFalse(commands.isEmpty());
    for (String command : commands) {
      assertTrue(namesAMethod(command), command);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lc.nowhere.*::*",
        "lc.runtime.values.Nothing::save",
        "lc.runtime.values.Machine::nothing"
      })
  void aStaleNameIsNoticed(String pattern) throws IOException {
    assertFalse(namesAMethod("-XX:CompileCommand=inline," + pattern));
  }

  private static boolean namesAMethod(String command) throws IOException {
    Matcher parts = COMMAND.matcher(command);
    assertTrue(parts.matches(), command);
    String files = glob(parts.group(1).replace('.', '/') + ".class");
    for (ResolvedModule module : ModuleLayer.boot().configuration().modules()) {
      try (ModuleReader reader = module.reference().open();
          Stream<String> names = reader.list()) {
        for (String file : names.filter(Pattern.compile(files).asMatchPredicate()).toList()) {
          try (InputStream in = reader.open(file).orElseThrow()) {
            if (ClassFile.of().parse(in.readAllBytes()).methods().stream()
                .anyMatch(
                    method -> method.methodName().stringValue().matches(glob(parts.group(2))))) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private static String glob(String pattern) {
    return Pattern.quote(pattern).replace("*", "\\E.*\\Q");
  }
}
