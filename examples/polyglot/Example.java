package polyglot;

import java.util.Arrays;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;

/** Run it with {@code examples/polyglot/run examples/polyglot/Example.java}. */
final class Example {
  private Example() {}

  public static void main(String[] arguments) {
    try (Context context = Context.newBuilder("lc").allowHostAccess(HostAccess.ALL).build()) {
      // A numeral takes any function and any value.
      ProxyExecutable increment = x -> x[0].asInt() + 1;
      Value one = context.eval("lc", "(λn->λf->λx->f(n f x))(λf->λn->n)");
      System.out.println(one.execute(increment, 0));

      // Definitions last. Host values become terms only when a helper converts them.
      context.eval("lc", "factorial = λn. product (range 1 n)");
      Value factorial = context.eval("lc", "λn. toHostNumber (factorial (fromHostNumber n))");
      System.out.println(factorial.execute(5));

      Value reverse =
          context.eval("lc", "λrows. toHost \"list:list:nat\" (map reverse (fromHost rows))");
      int[][] rows = reverse.execute(List.of(List.of(1, 2), List.of(3))).as(int[][].class);
      System.out.println(Arrays.deepToString(rows));

      System.out.println(context.eval("lc", "K a"));
    }
  }
}
