package lc.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What can be checked of a native image without building one. */
class NativeImageTest {
  /** Truffle itself, and the few methods of the JDK that Graal replaces with code of its own. */
  private static final Pattern SAFE =
      Pattern.compile(
          "com/oracle/truffle/.*|java/util/Objects[.]requireNonNull"
              + "|java/lang/((Object|Record)[.]<init>|Integer[.]intValue|Math[.]max|String[.]equals|System[.]nanoTime)"
              + "|java/util/concurrent/atomic/AtomicInteger[.]lazySet");

  /** The builder refuses an image in which compiled code could reach, say, a collection. */
  @Test
  void compiledCodeReachesTheJdkOnlyThroughBoundaries() throws IOException {
    List<ClassModel> classes = new ArrayList<>();
    for (String folder : List.of("../frontend/target/classes/lc", "target/classes/lc")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file : files.filter(found -> found.toString().endsWith(".class")).toList()) {
          classes.add(ClassFile.of().parse(file));
        }
      }
    }
    CompiledPaths paths = new CompiledPaths(classes);
    assertTrue(paths.reaches("lc/compiler/nodes/CaseNode.execute"));
    assertTrue(paths.reaches("lc/polyglot/interop/ApplyNode.inputs"));
    assertFalse(paths.reaches("lc/compiler/nodes/CaseNode.cover"));
    assertEquals(
        "",
        paths.callsOut().entrySet().stream()
            .filter(call -> !SAFE.matcher(call.getKey()).matches())
            .map(call -> call.getKey() + call.getValue() + "\n")
            .collect(Collectors.joining()));
  }
}
