package lc.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import lc.launcher.Command;
import lc.launcher.Streams;

/** The run from which the distribution's start-up cache is recorded. It uses each common path. */
final class Training {
  private static final String PROGRAM =
      """
      zero = λz s. z
      next = λn z s. s n
      plus = Z λplus m n. m n (λp. next (plus p n))
      fib = Z λfib n. n n (λp. p n (λq. plus (fib p) (fib q)))
      count = Z λcount n. n 0 (λp. succ (count p))
      let n = 24 next zero in count (fib n) not true
      assert sum (map (mul 3) (range 1 30)) == 1395
      """;

  private static final List<List<String>> CALLS =
      List.of(
          List.of("--help"),
          List.of("--version"),
          List.of("-e", "(λx y. x y) y; tru xy; [a, \"b\"] == 2; (x"),
          List.of("--trace", "--steps", "-s", "normal", "-e", "add 1 2"),
          List.of("--no-eval", "--print", "debruijn", "-e", "S K"),
          List.of("--as", "list:nat", "--json", "--timeout", "60", "-e", "range 1 20"),
          List.of("--as", "size", "-n", "-e", "pow 2 16"),
          List.of("--io", "bytes", "-e", "map (map not)"),
          List.of("--bench", "40", "-e", PROGRAM),
          List.of("--bench", "40", "-s", "normal", "-e", PROGRAM.replace("Z", "Y")));

  private Training() {}

  public static void main(String[] arguments) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    for (List<String> call : CALLS) {
      InputStream in = new ByteArrayInputStream(PROGRAM.getBytes(UTF_8));
      new Command(new Streams(in, nowhere, nowhere, false, false), (_, _) -> {}).run(call);
    }
    Runtime.getRuntime().exit(0);
  }
}
