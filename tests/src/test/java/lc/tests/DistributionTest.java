package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import lc.fixtures.Outcome;
import lc.fixtures.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** lc as it is installed: from its archive, and from a clone. */
class DistributionTest {
  @TempDir Path folder;

  @JvmOnly
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Xms32m",
        "-Xms8m",
        "-Xmn8m",
        "-XX:MaxNewSize=16m",
        "-Xshare:off",
        "-Xshare:auto",
        "-XX:SharedArchiveFile=nowhere.jsa",
        "-XX:AOTMode=off",
        "-XX:-UseCompressedOops",
        "-XX:+UseZGC"
      })
  void noOptionOfJavasClashesWithTheStartUpSettings(String option) {
    for (String variable : List.of("JAVA_TOOL_OPTIONS", "LC_JAVA_OPTS")) {
      ProcessBuilder run = Lc.process("-e", "I a");
      run.environment().put(variable, option);
      assertEquals("a", Lc.finish(run).result(), variable);
    }
  }

  @JvmOnly
  @Test
  void theArchiveRunsAnywhereWithNoJava() throws IOException {
    Path archive =
        Lc.ROOT.resolve("native/target/lc-" + System.getProperty("lc.version") + ".tar.gz");
    Path place = Files.createDirectories(folder.resolve("odd place λ"));
    Lc.shell(place, "tar -xzf '" + archive + "' && chmod -R a-w lc").result();
    Files.createDirectories(folder.resolve("bin"));
    Files.createSymbolicLink(folder.resolve("bin/lc"), Path.of("../odd place λ/lc/bin/lc"));
    String tools = "ln -s \"$(command -v readlink)\" \"$(command -v dirname)\" bin";
    Lc.shell(folder, tools).result();
    String lc = "env -i PATH=\"$PWD/bin\" HOME=/nonexistent LC_JAVA_OPTS=$OPTS lc ";
    String run = lc + "--version | tail -n 2 && " + lc + "odd*/lc/examples/factorial.lc";
    Outcome expected =
        new Outcome(0, "JIT: on\nTiers: nodes, bytecode\nf (f (f (f (f (f x)))))\n", "");
    try {
      // This option makes it an error if the cache cannot be used.
      String demandCache = Files.exists(Path.of("/proc/self")) ? "OPTS=-XX:AOTMode=on; " : "";
      assertEquals(expected, Lc.shell(folder, demandCache + run));
    } finally {
      Lc.shell(place, "chmod -R u+w lc").result();
    }
    for (String damage : List.of("touch compiler.jar", "echo rubbish | tee *.aot", "rm *.aot")) {
      Lc.shell(place.resolve("lc/lib"), damage).result();
      assertEquals(expected, Lc.shell(folder, run), damage);
    }
  }

  /** Below full scale, a stand-in for Maven links to this checkout's build. */
  @JvmOnly
  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES)
  void twoFirstRunsInACloneShareOneBuild() throws IOException {
    Needs.that(Files.exists(Lc.ROOT.resolve(".git")), "a git checkout", "run them in a clone");
    Lc.shell(folder, "git clone --quiet 'file://" + Lc.ROOT + "' 'my clone'").result();
    Path clone = folder.resolve("my clone");
    // What a build of an earlier commit left, in a package that is now in another module.
    Path moved = Files.createDirectories(clone.resolve("language/target/classes/lc/syntax/linker"));
    Files.writeString(moved.resolve("prelude.lc"), "");
    String standIn =
        """
        sleep 2
        mkdir -p native/target/lc/bin native/target/lc/lib
        ln -s "$LC" native/target/lc/bin/lc
        """;
    Files.writeString(
        folder.resolve("mvn"),
        """
        #!/bin/sh -e
        echo "$@" >>../builds
        test ! -e language/target/classes
        """
            + Scale.of(standIn, "PATH=${PATH#*:} exec mvn \"$@\""));
    Outcome outcome =
        Lc.shell(clone, "chmod +x ../mvn; PATH=$PWD/..:$PATH; ./lc -e 'I a' & ./lc -e 'I a'; wait");
    assertEquals(1, Files.readAllLines(folder.resolve("builds")).size());
    assertEquals("a\na", outcome.result(), outcome.err());
    assertEquals(
        1, outcome.err().lines().filter(line -> line.contains("building")).count(), outcome.err());
    assertEquals(new Outcome(0, "b\n", ""), Lc.shell(clone, "./lc -e 'I b'"));
    String isStale =
        ". scripts/stale.sh; touch language/src/main/java/module-info.java; is_stale .";
    assertEquals(0, Lc.shell(clone, isStale).status());
  }

  @JvmOnly
  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -Xmx256m",
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC",
    "_JAVA_OPTIONS, -Xmx64m",
    "LC_JAVA_OPTS, -Xmx32m",
    "_JAVA_OPTIONS, -XX:+UseG1GC -Xms1g",
    "JDK_JAVA_OPTIONS, -Xmx256m -XX:+UseG1GC",
    "LC_JAVA_OPTS, -XX:+UseParallelGC",
    "LC_JAVA_OPTS, -XX:+UseZGC",
    "LC_JAVA_OPTS, -XX:+UseSerialGC -Xmx40g"
  })
  void itRunsUnderTheUsersOwnJavaOptions(String variable, String options) {
    int n = Scale.of(2000, 3000);
    ProcessBuilder command =
        Lc.process("--no-arithmetic", "-s", "normal", "--as", "nat", "-e", "mul " + n + " " + n);
    command.environment().put(variable, options);
    assertEquals("" + n * n, Lc.finish(command).result());
  }

  /** The first collection shows how much memory a run touches before it has asked for more. */
  @JvmOnly
  @Test
  void aRunStartsWithASmallHeap() {
    ProcessBuilder command =
        Lc.process("--no-arithmetic", "--as", "bool", "-e", "iszero (sub 9000 9000)");
    command.environment().put("LC_JAVA_OPTS", "-Xlog:gc");
    List<Integer> megabytes =
        Pattern.compile("(\\d+)M->")
            .matcher(Lc.finish(command).result())
            .results()
            .map(found -> Integer.valueOf(found.group(1)))
            .toList();
    assertFalse(megabytes.isEmpty());
    assertTrue(megabytes.getFirst() < 48, megabytes.toString());
  }

  @JvmOnly
  @Test
  void itStartsOnAnOlderProcessor() {
    Needs.that(
        System.getProperty("os.arch").equals("amd64"), "an x86-64 machine", "run them on one");
    Needs.program("qemu-x86_64", "install the package qemu-user");
    String emulate =
        "sed -e \"s#^self=.0#self='$LC'#\" -e 's#^exec \"#exec qemu-x86_64 -cpu Nehalem \"#' \"$LC\" >emulated";
    String run = " && grep -q qemu emulated && LC_JAVA_OPTS=-XX:AOTMode=on sh emulated -e 'I a'";
    assertEquals("a", Lc.shell(folder, emulate + run).result());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-v", "-d"})
  void underUlimitItFitsOrSaysWhyNot(String resource) {
    Needs.that(Files.exists(Path.of("/proc/self")), "a ulimit that holds", "run them on Linux");
    String limited = "ulimit " + resource + " %d; lc --as nat -e '%s'";
    assertEquals(
        "100000", Lc.shell(folder, limited.formatted(1_000_000, "100000 succ 0")).result());
    Lc.shell(folder, limited.formatted(1_100_000, "1000000000000 (cons I) nil"))
        .assertFails(3, "out of memory");
    Lc.shell(folder, limited.formatted(500_000, "1")).assertFails(2, "ulimit allows 488 MiB");
  }

  @JvmOnly
  @Test
  void withoutJvmciItStillRuns() {
    String lc = "export LC_JAVA_OPTS=-XX:-EnableJVMCI; lc ";
    assertEquals(
        "100000", Lc.shell(folder, lc + "--jit graal --as nat -e '100000 succ 0'").result());
    assertTrue(Lc.shell(folder, lc + "--version").result().endsWith("bytecode"));
    assertTrue(Lc.shell(folder, lc + "--jit graal --version").result().contains("without JVMCI"));
  }

  @ParameterizedTest
  @CsvSource({"27, java.base, is JDK 27", "25.0.1, java.base, has no JVMCI"})
  void aJdkThatCannotBuildItIsRefusedWithTheReason(String version, String modules, String reason)
      throws IOException {
    Files.writeString(
        folder.resolve("release"),
        "JAVA_VERSION=\"%s\"\nMODULES=\"%s\"\n".formatted(version, modules));
    Lc.shell(
            folder,
            "mkdir bin && touch bin/javac && chmod +x bin/javac && JAVA_HOME=$PWD '"
                + Lc.ROOT
                + "/scripts/find-jdk' --only")
        .assertFails(2, reason, "JVMCI");
  }

  @Test
  void aClosedStreamIsNotTakenForAnotherFile() {
    Lc.shell(folder, "lc <&-").assertFails(2, "cannot read <stdin>");
    Lc.shell(folder, "lc --io bytes -e I <&-").assertFails(2, "cannot read the input");
    Lc.shell(folder, "lc -e a >&-").assertFails(2, "cannot write the output");
    assertEquals("a", Lc.shell(folder, "lc -e a <&- 2>&-").result());
  }

  @Test
  void aLimitAboveTheHeapIsNotLoweredInSilence() {
    Outcome outcome = Lc.shell(folder, "LC_JAVA_OPTS=-Xmx256m lc --max-memory 1g -e a");
    assertEquals("a", outcome.result());
    assertTrue(outcome.err().contains("warning: --max-memory is more than"), outcome.err());
  }

  /**
   * The JDK makes classes for some language features at their first use, and the cache lacks those.
   * Each costs milliseconds.
   */
  @JvmOnly
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--as list:pair:nat,string",
        "--as auto",
        "--as size -n",
        "--json --steps",
        "--trace",
        "--print blc -s normal"
      })
  void aShortRunMakesNoClasses(String options) {
    ProcessBuilder command = Lc.process((options + " -e [pair(1)(nil)]").split(" ", -1));
    command.environment().put("LC_JAVA_OPTS", "-Xlog:class+load");
    List<String> loaded =
        Lc.finish(command).result().lines().filter(line -> line.contains("[class,load")).toList();
    assertFalse(loaded.isEmpty());
    assertEquals(
        List.of(),
        loaded.stream()
            .filter(line -> !line.contains("shared objects file") && line.contains("/0x"))
            .toList());
  }

  /** With the cache off, the log of loaded classes shows what a run needs. */
  @JvmOnly
  @ParameterizedTest
  @CsvSource({
    "--help, com.oracle.truffle|org.jline|lc.syntax.linker",
    "--trace -e I(x), com.oracle.truffle|org.jline",
    "--no-eval -e x, com.oracle.truffle|org.jline|Prelude.Loaded",
    "-e I(x), com.oracle.truffle.runtime|jdk.graal|org.jline|OtherNotations|[$]Patterns",
    "--as nat -e mul(300)(300), com.oracle.truffle.runtime|jdk.graal|org.jline"
  })
  void aRunLoadsOnlyWhatItNeeds(String arguments, String unneeded) {
    ProcessBuilder command = Lc.process(arguments.split(" ", -1));
    command.environment().put("LC_JAVA_OPTS", "-XX:AOTMode=off -Xlog:class+load");
    String log = Lc.finish(command).result();
    assertTrue(log.contains("lc.launcher.Command"));
    assertEquals(List.of(), log.lines().filter(Pattern.compile(unneeded).asPredicate()).toList());
  }
}
