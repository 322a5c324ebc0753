package lc.polyglot.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.source.Source;
import lc.fixtures.Contexts;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Another language can parse a source as a function of the names that it gives. */
class NamedArgumentsTest {
  @ParameterizedTest
  @ValueSource(strings = {"value", "normal", "name"})
  void eachCallBindsThemAnew(String strategy) {
    try (Context context = Contexts.builder("lc.Strategy=" + strategy).build()) {
      context.eval("lc", "first a b = a");
      context.enter();
      Source source = Source.newBuilder("lc", "mine = first K x; mine", "f").build();
      CallTarget function = LcLanguage.currentContext().env().parsePublic(source, "x", "K");
      assertEquals(2, function.call(1, 2));
      assertEquals("b", function.call("a", "b"));
      context.leave();
      assertFalse(context.getBindings("lc").hasMember("mine"));
    }
  }
}
