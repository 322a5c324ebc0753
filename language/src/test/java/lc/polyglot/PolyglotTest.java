package lc.polyglot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lc.fixtures.Contexts;
import lc.fixtures.Programs;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionStability;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.SandboxPolicy;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.TypeLiteral;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Embedding through the polyglot API. */
class PolyglotTest {
  private static final String OMEGA = "(λx. x x) (λx. x x)";
  private static final ProxyExecutable INCREMENT = arguments -> arguments[0].asInt() + 1;

  private static Context context(String strategy) {
    return Contexts.builder("lc.Strategy=" + strategy).allowHostAccess(HostAccess.ALL).build();
  }

  private static PolyglotException failure(Context context, String program) {
    return assertThrows(PolyglotException.class, () -> context.eval("lc", program));
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal", "name", "applicative"})
  void termsAreFunctionsThatShowAsTerms(String strategy) {
    try (Context context = context(strategy)) {
      Value one = context.eval("lc", "(λn->λf->λx->f(n f x))(λf->λn->n)");
      assertEquals(1, one.execute(INCREMENT).execute(0).asInt());
      assertEquals(1, one.execute(INCREMENT, 0).asInt());
      assertEquals("λy. a", context.eval("lc", "b; K a").toString());
      assertTrue(context.eval("lc", "add 1 2 == 3").asBoolean());
      assertTrue(context.eval("lc", "loop = " + OMEGA).isNull());
    }
  }

  @Test
  void optionsChooseHowFarToReduce() {
    try (Context normal = context("normal");
        Context bare = Contexts.builder("lc.Normalize=true", "lc.Prelude=false").build();
        Context limited = Contexts.builder("lc.Timeout=2", "lc.Closed=true").build()) {
      assertEquals("λf. λx. f (f x)", normal.eval("lc", "succ 1").toString());
      assertEquals("λf. (λx. f (x x)) (λx. f (x x))", normal.eval("lc", "Y").toString());
      assertEquals("λx. succ x", bare.eval("lc", "λx. (λy. succ y) x").toString());
      assertTrue(failure(limited, OMEGA).getMessage().contains("time limit"));
      assertTrue(failure(limited, "x").getMessage().contains("free variable"));
      assertEquals("λx. x", limited.eval("lc", "I I").toString());
    }
    assertThrows(IllegalArgumentException.class, () -> context("lazy"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void bindingsGoBothWaysAndHostValuesStayUntouched(String strategy) {
    try (Context context = context(strategy)) {
      Value bindings = context.getBindings("lc");
      Object token = new Object();
      context.eval("lc", "second = λa b. b");
      bindings.putMember("token", token);
      bindings.putMember("three", 3);
      assertEquals(Set.of("second", "token", "three"), bindings.getMemberKeys());
      assertSame(token, context.eval("lc", "second three token").asHostObject());
      assertEquals("text", bindings.getMember("second").execute(1, "text").asString());
      assertEquals(bindings.getMember("second"), bindings.getMember("second"));
      assertEquals("λy. <3>", context.eval("lc", "K three").toString());
      PolyglotException error = failure(context, "three I I");
      assertTrue(error.isGuestException() && !error.isInternalError());
      assertTrue(error.getMessage().contains("not executable"), error.getMessage());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void hostAndGuestCallEachOtherAtAnyDepth(String strategy) {
    try (Context context = context(strategy)) {
      assertEquals(1_000_000, context.eval("lc", "1000000").execute(INCREMENT, 0).asInt());
      Value bounce = context.eval("lc", "λhost n. I (host n)");
      ProxyExecutable countDown =
          new ProxyExecutable() {
            @Override
            public Object execute(Value... arguments) {
              int n = arguments[0].asInt();
              return n == 0 ? 0 : bounce.execute(this, n - 1).asInt() + 2;
            }
          };
      assertEquals(200, bounce.execute(countDown, 100).asInt());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void aSourceThatIsRunAgainDefinesAgain(String strategy) {
    try (Context context = context(strategy)) {
      AtomicInteger calls = new AtomicInteger();
      context.getBindings("lc").putMember("next", (ProxyExecutable) _ -> calls.incrementAndGet());
      Source source = Source.create("lc", "ticket = next I; ticket; ticket");
      assertEquals(1, context.eval(source).asInt());
      assertEquals(2, context.eval(source).asInt());
    }
  }

  @Test
  void aCallMayRepeatItselfWhileTheHostDecides() {
    try (Context context = Contexts.builder("lc.StackDepth=1").build()) {
      AtomicInteger left = new AtomicInteger(5000);
      context
          .getBindings("lc")
          .putMember("more", (ProxyExecutable) _ -> left.getAndDecrement() > 0);
      String count = "count = λu. fromHostBoolean (more u) (λ_. succ (count u)) (λ_. 0) I";
      assertEquals(5000, context.eval("lc", count + "; toHostNumber (count I)").asInt());
    }
  }

  @Test
  void aSmallHostStackIsEnough() {
    try (Context context = Contexts.builder("lc.StackDepth=1000000").build()) {
      String program = "toHostNumber (length (100000 (cons I) nil))";
      assertEquals(100_000, context.eval("lc", program).asInt());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void helpersConvertExplicitly(String strategy) {
    try (Context context = context(strategy)) {
      Value square = context.eval("lc", "λn. let m = fromHostNumber n in toHostNumber (mul m m)");
      assertEquals(
          List.of(0, 49, 10_000),
          Stream.of(0, 7, 100).map(n -> square.execute(n).asInt()).toList());
      assertFalse(
          context.eval("lc", "B toHostBoolean (B not fromHostBoolean)").execute(true).asBoolean());
      assertEquals(
          "😀λa",
          context
              .eval("lc", "λs. toHostString (reverse (fromHostString s))")
              .execute("aλ😀")
              .asString());
      Value reversed =
          context.eval("lc", "λl. toHostList (reverse (fromHostList l))").execute(List.of("a", 2));
      assertEquals(List.of(2, "a"), List.copyOf(reversed.as(new TypeLiteral<List<Object>>() {})));
      assertEquals(
          Programs.byStepper("10", "value"),
          context.eval("lc", "fromHostNumber").execute(10).toString());
      assertTrue(failure(context, "toHostNumber K").getMessage().contains("not a numeral"));
      assertTrue(
          assertThrows(PolyglotException.class, () -> square.execute(-1))
              .getMessage()
              .contains("negative"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void nestedDataCrossesInOneCall(String strategy) {
    try (Context context = context(strategy)) {
      assertEquals(
          List.of(List.of(1), List.of(1, 2), List.of()),
          plain(context.eval("lc", "toHost \"list:list:nat\" [range 1 1, range 1 2, nil]")));
      assertEquals(
          List.of(List.of("λ😀", List.of(true, BigInteger.TWO.pow(70)))),
          plain(
              context.eval(
                  "lc",
                  "toHost \"list:pair:string,pair:bool,nat\" [pair \"λ😀\" (pair true (pow 2 70))]")));
      Value fromHost = context.eval("lc", "fromHost");
      assertEquals(
          List.of(List.of(1, 2), List.of()),
          plain(
              context
                  .eval("lc", "toHost")
                  .execute(
                      "list:list:nat", fromHost.execute(List.of(new int[] {1, 2}, List.of())))));
      context
          .getBindings("lc")
          .putMember("mixed", List.of(7.0, true, "ab", List.of(List.of(0)), INCREMENT));
      context.getBindings("lc").putMember("increment", INCREMENT);
      assertTrue(
          context.eval("lc", "fromHost mixed == [7, true, \"ab\", [[0]], increment]").asBoolean());
      assertEquals("λx. x", context.eval("lc", "fromHost I").toString());
    }
  }

  private static Object plain(Value value) {
    if (value.hasArrayElements()) {
      return LongStream.range(0, value.getArraySize())
          .mapToObj(i -> plain(value.getArrayElement(i)))
          .toList();
    }
    return value.as(Object.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "toHost \"list:list:nat\" [[1], [2, K]] | element 2 of element 2 of the argument of (toHost \"list:list:nat\") is not a numeral",
        "toHost \"pair:nat,bool\" (pair 1 2)    | the second part of the argument of (toHost \"pair:nat,bool\") is not a boolean",
        "toHost \"list\" nil | does not know the shape \"list\"",
        "toHost \"auto\" nil | does not know the shape \"auto\"",
        "toHost K nil | the argument of toHost is not a list",
        "fromHost negative | element 2 of element 1 of the argument of fromHost is not a whole number",
        "fromHost cycle | nests arrays more than 10000 deep",
        "fromHostList K | the argument of fromHostList is not an array"
      })
  void aFailedConversionSaysWhere(String program, String message) {
    try (Context context = context("value")) {
      Object[] cycle = new Object[1];
      cycle[0] = cycle;
      context.getBindings("lc").putMember("cycle", cycle);
      context.getBindings("lc").putMember("negative", List.of(List.of(1, -1)));
      PolyglotException error = failure(context, program);
      assertTrue(error.getMessage().contains(message), error.getMessage());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void theBindingsCallAFunctionByItsName(String strategy) {
    try (Context context = context(strategy)) {
      Value bindings = context.getBindings("lc");
      context.eval("lc", "area w h = toHostNumber (mul (fromHost w) (fromHost h))");
      bindings.putMember("increment", INCREMENT);
      bindings.putMember("three", 3);
      assertEquals(42, bindings.invokeMember("area", 6, 7).asInt());
      assertEquals("a", bindings.invokeMember("K", "a", "b").asString());
      assertEquals(2, bindings.invokeMember("increment", 1).asInt());
      assertTrue(bindings.canInvokeMember("area") && !bindings.canInvokeMember("volume"));
      assertThrows(UnsupportedOperationException.class, () -> bindings.invokeMember("volume", 1));
      PolyglotException error =
          assertThrows(PolyglotException.class, () -> bindings.invokeMember("three", 1));
      assertTrue(error.getMessage().contains("not executable"), error.getMessage());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal", "name", "applicative"})
  void aHostsLimitOnStepsIsExactAndForEachCall(String strategy) {
    try (Context context = Contexts.builder("lc.Strategy=" + strategy, "lc.MaxSteps=100").build()) {
      for (int i = 0; i < 2; i++) {
        assertEquals("a", context.eval("lc", "I (".repeat(100) + "a" + ")".repeat(100)).toString());
        assertEquals("steps", kindOf(failure(context, "I (".repeat(101) + "a" + ")".repeat(101))));
      }
      Value repeat = context.eval("lc", "λn. fromHost n I");
      assertEquals(7, repeat.execute(50, 7).asInt());
      assertEquals(
          "steps", kindOf(assertThrows(PolyglotException.class, () -> repeat.execute(500, 7))));
      assertEquals("steps", kindOf(failure(context, "1000 I a")));
      assertEquals("endless", kindOf(failure(context, "x = x; x")));
    }
  }

  @Test
  void aCallbackSharesTheStepsOfItsCaller() {
    try (Context context = Contexts.builder("lc.MaxSteps=100").build()) {
      Value sixty = context.eval("lc", "λx. 60 I x");
      context
          .getBindings("lc")
          .putMember("back", (ProxyExecutable) arguments -> sixty.execute(arguments[0]));
      assertEquals("a", context.eval("lc", "back a").toString());
      assertEquals("steps", kindOf(failure(context, "back (back a)")));
      assertEquals("steps", kindOf(failure(context, "60 I (back a)")));
    }
  }

  @Test
  void aLimitOnStatementsHoldsBesideOneOnSteps() {
    ResourceLimits limits = ResourceLimits.newBuilder().statementLimit(1000, null).build();
    Context context = Contexts.builder("lc.MaxSteps=100000").resourceLimits(limits).build();
    assertEquals("a", context.eval("lc", "500 I a").toString());
    assertTrue(failure(context, "600 I a").isCancelled());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "syntax | lc.Closed=false | f (x", "program | lc.Closed=true | λxy. yx",
            "program | lc.Closed=false | toHostNumber K",
        "endless | lc.Closed=false | x = I x; x",
            "timeout | lc.Timeout=0.1 | 1000000000000000 not true",
            "steps | lc.MaxSteps=5 | 9 not true",
        "size | lc.Closed=false | toHostNumber (pow 10 (pow 10 9))"
      })
  void anErrorHasAKindAndNamesNoFlag(String kind, String option, String program) {
    try (Context context = Contexts.builder(option).build()) {
      PolyglotException error = failure(context, program);
      assertEquals(kind, kindOf(error));
      assertEquals(Set.of("kind"), error.getGuestObject().getMemberKeys());
      assertFalse(error.getMessage().matches("(?s).* --?[a-zX].*"), error.getMessage());
    }
  }

  private static String kindOf(PolyglotException error) {
    return error.getGuestObject().getMember("kind").asString();
  }

  @Test
  void aConstrainedSandboxTakesEveryStableOptionAndReadsNoFile() {
    Context.Builder builder =
        Context.newBuilder("lc")
            .sandbox(SandboxPolicy.CONSTRAINED)
            .out(OutputStream.nullOutputStream())
            .err(OutputStream.nullOutputStream());
    Map<String, String> values =
        Map.of(
            "lc.Strategy",
            "normal",
            "lc.Syntax",
            "lc",
            "lc.Jit",
            "auto",
            "lc.MaxMemory",
            "64m",
            "lc.Timeout",
            "2",
            "lc.MaxSteps",
            "1000000");
    try (Engine engine = Engine.create("lc")) {
      for (OptionDescriptor option : engine.getLanguages().get("lc").getOptions()) {
        if (option.getStability() == OptionStability.STABLE) {
          builder.option(option.getName(), values.getOrDefault(option.getName(), "true"));
        }
      }
    }
    try (Context context = builder.build()) {
      assertEquals(42, context.eval("lc", "toHostNumber (mul 6 7)").asInt());
      assertTrue(failure(context, OMEGA).getMessage().contains("step limit"));
      assertTrue(failure(context, "import \"pom.xml\"").getMessage().contains("not allowed"));
    }
  }

  @Test
  void syntaxErrorsHaveAKindAndAPlace() {
    try (Context context = context("value")) {
      PolyglotException open = failure(context, "a\nf (g x");
      assertTrue(open.isSyntaxError() && open.isIncompleteSource());
      assertEquals(2, open.getSourceLocation().getStartLine());
      assertEquals(3, open.getSourceLocation().getStartColumn());
      PolyglotException stray = failure(context, "f x)");
      assertTrue(stray.isSyntaxError() && !stray.isIncompleteSource());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void aHostExceptionPassesThroughAndLeavesNothingHalfDone(String strategy) {
    try (Context context = context(strategy)) {
      RuntimeException thrown = new IllegalStateException("not yet");
      AtomicInteger calls = new AtomicInteger();
      ProxyExecutable flaky =
          arguments -> {
            if (calls.incrementAndGet() == 500) {
              throw thrown;
            }
            return arguments[0].asInt() + 1;
          };
      context.getBindings("lc").putMember("flaky", flaky);
      context.getBindings("lc").putMember("zero", 0);
      context.eval("lc", "count = 1000 flaky zero");
      assertSame(thrown, failure(context, "count").asHostException());
      assertEquals(1000, context.eval("lc", "count").asInt());
      int callsSoFar = calls.get();
      assertEquals(1000, context.eval("lc", "count").asInt());
      assertEquals(callsSoFar, calls.get());
      if (strategy.equals("normal")) {
        calls.set(0);
        Value holdsThunk = context.eval("lc", "K (1000 flaky zero)");
        assertThrows(PolyglotException.class, () -> holdsThunk.execute(0));
        assertEquals(1000, holdsThunk.execute(0).asInt());
      }
    }
  }

  @Test
  void importsObeyTheContextAndNothingIsPrinted(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("lib.lc"), "answer = mul 6 7\nanswer");
    Path main = folder.resolve("main.lc");
    Files.writeString(main, "import \"lib.lc\"\ntru\ntoHostNumber answer", StandardCharsets.UTF_16);
    Source source = Source.newBuilder("lc", main.toFile()).build();
    assertEquals("lc", Source.findLanguage(main.toFile()));
    PrintStream usual = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try (Context allowed = Contexts.builder().allowIO(IOAccess.ALL).build();
        Context denied = Contexts.builder().build()) {
      assertEquals(42, allowed.eval(source).asInt());
      PolyglotException refusal = assertThrows(PolyglotException.class, () -> denied.eval(source));
      assertTrue(refusal.getMessage().contains("not allowed to read files"), refusal.getMessage());
    } finally {
      System.setOut(usual);
    }
    assertEquals(0, printed.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1000000 f x", "1000000 f", "K (1000000 f x)", "pair (1000000 f x)"})
  void aNumeralThatIsUnderWayShowsNothingOfItsLoop(String term) {
    try (Context context = context("normal")) {
      String shown = context.eval("lc", term).toString();
      assertTrue(
          shown.matches("([λfxyzpab0-9(). ])+"), shown.substring(0, Math.min(shown.length(), 200)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"e\u0301, é", "é, e\u0301", "x′, x'", "x'', x″"})
  void aBindingsNameIsNormalisedAsInSource(String written, String used) {
    try (Context context = context("value")) {
      Value bindings = context.getBindings("lc");
      bindings.putMember(written, 1);
      assertEquals(1, context.eval("lc", used).asInt());
      context.eval("lc", used + " = K");
      assertEquals("λx. λy. x", bindings.getMember(written).toString());
      assertEquals(1, bindings.getMemberKeys().size());
    }
  }
}
