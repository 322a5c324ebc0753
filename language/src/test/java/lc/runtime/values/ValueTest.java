package lc.runtime.values;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import lc.fixtures.Contexts;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The one layout of values holds closures of any size. */
class ValueTest {
  /** A closure of more than three variables is a chain of links. */
  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void closuresOfEverySizeKeepTheirVariables(String strategy) {
    try (Context context = Contexts.builder("lc.Strategy=" + strategy).build()) {
      for (int size = 1; size <= 12; size++) {
        List<String> names = IntStream.range(0, size).mapToObj(i -> "v" + i).toList();
        String spelled = String.join(" ", names);
        Value tuple =
            context
                .eval("lc", "λ%s k. k %1$s".formatted(spelled))
                .execute(names.stream().map(name -> context.eval("lc", name)).toArray());
        assertEquals("λk. k " + spelled, tuple.toString());
        assertEquals("f " + spelled, tuple.execute(context.eval("lc", "f")).toString());
      }
    }
  }
}
