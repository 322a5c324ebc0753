package lc.tests;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import lc.fixtures.Scale;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;

/** The hosts that {@link LongLivedHostTest} runs, each in a JVM of its own. */
final class SmallHost {
  private static final int ROUNDS = Scale.of(3000, 20_000);

  private SmallHost() {}

  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals("openAtExit")) {
      Context context =
          Context.newBuilder("lc").option("engine.WarnInterpreterOnly", "false").build();
      System.out.println(context.eval("lc", "100000 I done"));
      return;
    }
    try (Engine engine =
            Engine.newBuilder("lc").option("engine.WarnInterpreterOnly", "false").build();
        Context context = contextOf(engine)) {
      switch (arguments[0]) {
        case "replacedDefinitions" -> {
          for (int i = 0; i < Scale.of(32, 100); i++) {
            context.eval("lc", "xs = " + (100_000 + i) + " (cons I) nil");
            context.eval("lc", "f = λx. K xs f; isnil xs; f I");
          }
        }
        case "definitionsInColdCode" ->
            replaceOften(context, Scale.of(32, 100), 100_000, "map f [I]");
        // Roots can keep only a few lists, so each must be large for a leak to show.
        case "definitionsInHotCode" ->
            replaceOften(context, 10, 700_000, "length (map f (20000 (cons I) nil))");
        case "bindingsInCode" -> {
          for (int i = 0; i < 48; i++) {
            context.getBindings("lc").putMember("big", new byte[8 << 20]);
            context.eval(
                "lc", "f x = K x big; length (map f (" + i % 2 * 20000 + " (cons I) [I]))");
          }
        }
        case "manyEvaluations" -> IntStream.range(0, ROUNDS).forEach(i -> evaluate(context, i));
        case "manyContexts" -> {
          for (int i = 0; i < ROUNDS; i++) {
            try (Context another = contextOf(engine)) {
              evaluate(another, i);
            }
          }
        }
        case "hostHoldsMostOfTheHeap" -> {
          byte[][] held = new byte[(int) (Runtime.getRuntime().maxMemory() * 0.74 / 8192)][8192];
          check(context.eval("lc", "toHostNumber (mul 3000 30000)").asInt() == 90_000_000);
          check(held[held.length - 1][0] == 0);
        }
        case "growingBesideAFullHost" -> {
          byte[][] held = new byte[(int) (Runtime.getRuntime().maxMemory() / 2 / 8192)][8192];
          growBesideOthers(engine, context);
          check(held[held.length - 1][0] == 0);
        }
        case "onlyTheGrowingContextStops" -> growBesideOthers(engine, context);
        default -> throw new IllegalArgumentException(arguments[0]);
      }
    }
    System.out.println("done");
  }

  private static void replaceOften(Context context, int rounds, int length, String use) {
    for (int i = 0; i < rounds; i++) {
      context.eval("lc", "xs = " + (length + i) + " (cons I) nil; f x = K x xs; " + use);
    }
  }

  private static Context contextOf(Engine engine) {
    return Context.newBuilder("lc").engine(engine).option("lc.Arithmetic", "false").build();
  }

  /** Every twentieth runs long enough to become a class. */
  private static void evaluate(Context context, int i) {
    int rounds = i % 20 == 0 ? 6000 + i : 10;
    String program = "n%d = %d; flip = λb. K (not b) flip; xs = %d flip true; toHostBoolean xs";
    check(
        context.eval("lc", program.formatted(i % 10, i, rounds)).asBoolean() == (rounds % 2 == 0));
  }

  private static void growBesideOthers(Engine engine, Context growing) throws Exception {
    AtomicBoolean isOver = new AtomicBoolean();
    try (Context innocent = contextOf(engine);
        ExecutorService threads = Executors.newCachedThreadPool()) {
      Future<?> other =
          threads.submit(
              () -> {
                while (!isOver.get()) {
                  check(innocent.eval("lc", "toHostNumber (mul 1000 1000)").asInt() == 1_000_000);
                  check(new byte[1 << 20].length > 0);
                  Thread.sleep(10);
                }
                return null;
              });
      try {
        growing.eval("lc", "1000000000000 (pair a) b");
        check(false);
      } catch (PolyglotException e) {
        check(e.isResourceExhausted() && e.getMessage().contains("lc.MaxMemory"));
      } finally {
        isOver.set(true);
      }
      other.get();
    }
  }

  private static void check(boolean holds) {
    if (!holds) {
      throw new AssertionError();
    }
  }
}
