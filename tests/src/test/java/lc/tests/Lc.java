package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import lc.fixtures.Outcome;
import lc.launcher.Command;
import lc.launcher.Streams;
import lc.launcher.Watch;

/**
 * Runs the lc command: inside this JVM, which is quick, or as a process, which is the real thing.
 */
final class Lc {
  static final Path ROOT = Path.of(System.getProperty("lc.root")).toAbsolutePath().normalize();
  static final String LAUNCHER = System.getProperty("lc.launcher");

  /** Whether that is the native image. All runs are then processes, so that they all test it. */
  static final boolean IS_IMAGE = Boolean.getBoolean("lc.image");

  /**
   * Options that have code run as it does by default, as bytecode at once, and under call targets.
   */
  static final List<String> TIERS =
      List.of("--jit=auto", "--lc.HotThreshold=1", "--jit=graal --lc.HotThreshold=1");

  private Lc() {}

  static Outcome run(String... arguments) {
    return runWithInput(new byte[0], arguments);
  }

  /** Runs a text under options that are separated by spaces. */
  static Outcome runWith(String options, String program) {
    Stream<String> words = Stream.of(options.split(" ", -1)).filter(word -> !word.isEmpty());
    return run(Stream.concat(words, Stream.of("-e", program)).toArray(String[]::new));
  }

  static String eval(String program, String... options) {
    return runWithInput(program.getBytes(UTF_8), options).result();
  }

  static Outcome runWithInput(byte[] input, String... arguments) {
    if (IS_IMAGE) {
      return launchWithInput(input, arguments);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams = new Streams(new ByteArrayInputStream(input), out, err, false, false, false);
    // With an engine option, the command closes its context.
    List<String> all = new ArrayList<>(List.of("--engine.WarnInterpreterOnly=false"));
    all.addAll(List.of(arguments));
    int status = new Command(streams, Watch.NONE).run(all);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static Outcome launchWithInput(byte[] input, String... arguments) {
    try {
      Path file = Files.write(Files.createTempFile("lc-input", null), input);
      try {
        return finish(process(arguments).redirectInput(file.toFile()));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ProcessBuilder process(String... arguments) {
    List<String> command = new ArrayList<>(List.of(LAUNCHER));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  static Outcome launch(String... arguments) {
    return finish(process(arguments));
  }

  /** Runs a shell script in {@code folder}, with {@code lc} on its path. */
  static Outcome shell(Path folder, String script) {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", "lc() { \"$LC\" \"$@\"; }\n" + script);
    shell.environment().put("LC", LAUNCHER);
    return finish(shell.directory(folder.toFile()));
  }

  /** Runs a shell script at the root of the checkout. */
  static void assertSucceeds(String script) {
    Outcome outcome = shell(ROOT, script);
    assertEquals(0, outcome.status(), outcome.out() + outcome.err());
  }

  static Outcome finish(ProcessBuilder command) {
    try {
      Process process = command.start();
      process.getOutputStream().close();
      return outcomeOf(process);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Outcome outcomeOf(Process process) {
    try (ExecutorService readers = Executors.newCachedThreadPool()) {
      Future<byte[]> out = readers.submit(process.getInputStream()::readAllBytes);
      Future<byte[]> err = readers.submit(process.getErrorStream()::readAllBytes);
      try {
        int status = process.waitFor();
        return new Outcome(status, new String(out.get(), UTF_8), new String(err.get(), UTF_8));
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  static List<Path> filesIn(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      List<Path> found = files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
      assertFalse(found.isEmpty(), "no " + ending + " files in " + folder);
      return found;
    }
  }
}
