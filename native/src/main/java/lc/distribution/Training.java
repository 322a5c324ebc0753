package lc.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lc.launcher.Command;
import lc.launcher.Main;
import lc.launcher.Streams;
import lc.launcher.Watch;

/** The run from which the distribution's start-up cache is recorded. It uses each common path. */
final class Training {
  private static final String SCOTT =
      """
      zero = λz s. z
      next = λn z s. s n
      plus = Z λplus m n. m n (λp. next (plus p n))
      count = Z λcount n. n 0 (λp. succ (count p))
      """;

  /** Varied enough that the interpreter's profiles fit any program. */
  private static final String MIXED =
      """
      insert = λx l. l (λh t _. leq x h (λ_. cons x l) (λ_. cons h (insert x t)) I) [x]
      digits = λn. iszero n (λ_. nil) (λ_. cons (mod n 7) (digits (div n 7))) I
      wide = λa b c d e f g h k. k a b c d e f g h
      let l = append (digits 200) (map (λn. mod (mul n n) 11) (range 1 25)) in
        wide (foldr insert nil l) (reverse l) (length l) (sum l) (filter (lt 3) l) (take 5 l)
          (count (plus (3000 next zero) zero) not true) (foldl max 0 l) (λa b c d e f g h. append a e)
      """;

  /** Only folds, so that it can be written out as one binary term. */
  private static final String FOLDS = "sum (map (λn. mod (mul n n) 11) (range 1 20))";

  /** A normal form, and terms that take a few steps under λs and in arguments. */
  private static final String SMALL_TERMS =
      "0000011100111010\n0100011010000001110011010\n000100011010011000110\n00011001001010\n";

  private static final List<List<String>> CALLS =
      List.of(
          List.of("--help"),
          List.of("-e", "(λx y. x y) y; tru xy; [a, \"b\"] == 2; (x"),
          List.of("--trace", "--steps", "-s", "normal", "-e", "add 1 2"),
          List.of("--steps", "-s", "normal", "-e", "iszero (sub 400 400); 3 f"),
          List.of("--steps", "-n", "-e", "mod 20 7"),
          List.of("--keep-going", "--max-steps", "99", "-s", "normal", "-e", "Y f; Y I"),
          List.of("--no-eval", "--print", "debruijn", "-e", "S K"),
          List.of("--json", "--timeout", "60", "-e", "range 1 20"),
          List.of("--as", "list:pair:bool,string", "-e", "[pair true \"a\"]"),
          List.of("--io", "bytes", "-e", "map (map not)"),
          List.of("--as", "auto", "-e", "pair (mod (pow 7 30) (sub 99 10)) [S K K, \"a\", lt 1 2]"),
          List.of("--as", "named", "-e", "[pair 1 nil]"),
          List.of("--as", "list:nat", "-e", SCOTT + MIXED + "sum (range 1 99) == 4950"),
          List.of("--as", "list:nat", "-s", "normal", "-e", SCOTT + MIXED),
          List.of("--no-arithmetic", "--as", "size", "-n", "-e", "pow 2 17; pow 3 9 == pow 27 3"),
          List.of("--no-arithmetic", "--as", "list:nat", "-e", SCOTT + MIXED.repeat(10)),
          List.of(
              "--no-arithmetic",
              "--as",
              "list:nat",
              "-s",
              "normal",
              "-e",
              SCOTT + MIXED.repeat(30)));

  /** One compilation loads most of the compiler's classes. */
  private static final List<String> CALL_WITH_GRAAL =
      List.of(
          "--engine.BackgroundCompilation=false",
          "--engine.SingleTierCompilationThreshold=20000",
          "--engine.CompileOnly=plus",
          "-e",
          SCOTT + "K I (plus (41000 next zero) zero)");

  private Training() {}

  /**
   * Its arguments are a folder to write in and, if the cache is for runs with Truffle, a second.
   */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    List<List<String>> calls = new ArrayList<>(CALLS);
    if (arguments.length > 1) {
      // The first run in a JVM chooses Truffle's runtime.
      calls.addFirst(CALL_WITH_GRAAL);
      calls.add(List.of("--version"));
    }
    for (List<String> call : calls) {
      run(call);
    }
    String bits =
        run(List.of("--no-eval", "--print", "blc", "-e", "K I (mod 40 7) (" + FOLDS + ")"));
    String binary = Files.writeString(folder.resolve("folds.blc"), bits).toString();
    run(List.of("-s", "normal", "--print", "blc", binary));
    String batch =
        Files.writeString(folder.resolve("batch.blc"), SMALL_TERMS.repeat(2000)).toString();
    run(List.of("-s", "normal", "--print", "blc", batch));
    run(
        List.of(
            "-s",
            "normal",
            "--keep-going",
            "--max-steps",
            "99",
            "--max-size",
            "99",
            "--as",
            "bits",
            batch));
    Files.writeString(folder.resolve("scott.lc"), SCOTT);
    Path program =
        Files.writeString(
            folder.resolve("main.lc"), "import \"scott.lc\"; 3000000 next zero == zero");
    // The last call takes the way of a real process, and ends this one.
    Main.main(new String[] {program.toString(), binary});
  }

  private static String run(List<String> call) {
    InputStream in = new ByteArrayInputStream(MIXED.getBytes(UTF_8));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Streams streams = new Streams(in, out, OutputStream.nullOutputStream(), false, false, false);
    new Command(streams, Watch.NONE).run(call);
    return out.toString(UTF_8);
  }
}
