package lc.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/**
 * The host that {@link Interop} starts. Its arguments are {@code lc.Jit} and the seconds for each
 * kind of call. It prints a line for each kind: its name, and the nanoseconds in lc and in GraalJS.
 */
final class InteropHost {
  private static final int CALLS = 100_000;

  /** Applies a function to its own result, so that no call can be left out. */
  private static final String JS_LOOP =
      "((f, x) => { for (let i = 0; i < " + CALLS + "; i++) x = f(x); return x; })";

  /** Java's values for small numbers are not allocated, and neither side is to be timed on that. */
  private static final int MASK = 63;

  private InteropHost() {}

  public static void main(String[] arguments) {
    Duration time = Duration.ofSeconds(Long.parseLong(arguments[1]));
    try (Context context =
        Context.newBuilder("lc", "js")
            .allowPolyglotAccess(PolyglotAccess.ALL)
            .option("engine.WarnInterpreterOnly", "false")
            .option("lc.Jit", arguments[0])
            .build()) {
      Value term = context.eval("lc", "λx. x");
      Value function = context.eval("js", "x => x");
      compare(
          "Java calls a function", time, 0, () -> callFromJava(term), () -> callFromJava(function));

      ProxyExecutable proxy = given -> (given[0].asInt() + 1) & MASK;
      compare(
          "A function calls Java",
          time,
          CALLS & MASK,
          loop(context, "lc", proxy),
          loop(context, "js", proxy));
      compare(
          "JavaScript calls a function",
          time,
          0,
          loop(context, "js", term),
          loop(context, "js", function));

      Value successor = context.eval("js", "x => (x + 1) & " + MASK);
      compare(
          "A function calls JavaScript",
          time,
          CALLS & MASK,
          loop(context, "lc", successor),
          loop(context, "js", successor));
    }
  }

  private static int callFromJava(Value identity) {
    int differences = 0;
    for (int i = 0; i < CALLS; i++) {
      differences |= identity.execute(i & MASK).asInt() ^ (i & MASK);
    }
    return differences;
  }

  /** Each loop has a source of its own, and so its own profile. */
  private static IntSupplier loop(Context context, String language, Object callee) {
    String text = language.equals("lc") ? "λf x. " + CALLS + " (λy. f y) x" : JS_LOOP;
    Value loop =
        context.eval(Source.newBuilder(language, text, "loop").cached(false).buildLiteral());
    return () -> loop.execute(callee, 0).asInt();
  }

  /** The two take turns, and each gets the median of the later half of its turns. */
  private static void compare(
      String name, Duration time, int expected, IntSupplier lc, IntSupplier js) {
    List<Double> ofLc = new ArrayList<>();
    List<Double> ofJs = new ArrayList<>();
    long end = System.nanoTime() + time.toNanos();
    do {
      ofLc.add(nanosPerCall(lc, expected));
      ofJs.add(nanosPerCall(js, expected));
    } while (System.nanoTime() - end < 0);
    System.out.println(name + "\t" + Measurement.warmOf(ofLc) + "\t" + Measurement.warmOf(ofJs));
  }

  private static double nanosPerCall(IntSupplier calls, int expected) {
    long start = System.nanoTime();
    int answer = calls.getAsInt();
    if (answer != expected) {
      throw new IllegalStateException("the calls gave " + answer + ", not " + expected);
    }
    return (double) (System.nanoTime() - start) / CALLS;
  }
}
