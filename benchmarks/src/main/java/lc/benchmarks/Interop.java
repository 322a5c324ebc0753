package lc.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Times calls between Java, JavaScript and terms, beside the same calls with GraalJS in lc's place.
 */
record Interop(Path root, Path java, String classPath, Path work, boolean small) {
  /** A JVM, and what lc compiles with there. */
  private record Setting(String name, boolean hasGraal, String jit) {}

  private static final List<Setting> SETTINGS =
      List.of(
          new Setting("Plain JDK", false, "auto"),
          new Setting("With Graal, `lc.Jit=bytecode`", true, "bytecode"),
          new Setting("With Graal, `lc.Jit=graal`", true, "graal"));

  /** The table, in nanoseconds for each call. */
  String measure() throws IOException, InterruptedException {
    String path = classPath + File.pathSeparator + fetchGraalJs();
    StringBuilder table =
        new StringBuilder("| Call | JVM | lc, ns | GraalJS, ns | lc ÷ GraalJS |\n");
    table.append("| --- | --- | ---: | ---: | ---: |\n");
    // A small run only checks the answers, and Graal would not get to compile anything in it.
    for (Setting setting : small ? SETTINGS.subList(0, 1) : SETTINGS) {
      for (String line : Processes.run(command(setting, path), work).lines().toList()) {
        String[] cells = line.split("\t", -1);
        double lc = Double.parseDouble(cells[1]);
        double js = Double.parseDouble(cells[2]);
        table.append(
            "| %s | %s | %s | %s | %s |\n"
                .formatted(
                    cells[0],
                    setting.name(),
                    Tables.number(lc),
                    Tables.number(js),
                    Tables.number(lc / js)));
      }
    }
    return table.toString();
  }

  private String fetchGraalJs() throws IOException, InterruptedException {
    Path jars = work.resolve("js.jars").toAbsolutePath();
    Processes.run(
        List.of(
            root.resolve("scripts/maven").toString(),
            "--file=examples/polyglot",
            "-Dguest=js",
            "dependency:build-classpath",
            "-DincludeScope=runtime",
            "-Dmdep.outputFile=" + jars),
        work);
    return Files.readString(jars);
  }

  private List<String> command(Setting setting, String path) {
    List<String> command = new ArrayList<>(List.of(java.toString()));
    if (setting.hasGraal()) {
      command.addAll(
          List.of(
              "-XX:+UnlockExperimentalVMOptions",
              "-XX:+EnableJVMCI",
              "--upgrade-module-path=" + root.resolve("native/target/lc/lib/compiler.jar")));
    }
    command.addAll(
        List.of(
            "--enable-native-access=org.graalvm.truffle",
            "--sun-misc-unsafe-memory-access=allow",
            "--module-path=" + path,
            "--module=lc.benchmarks/" + InteropHost.class.getName(),
            setting.jit(),
            small ? "0" : "12"));
    return command;
  }
}
