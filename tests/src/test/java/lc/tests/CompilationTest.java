package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lc.fixtures.Contexts;
import lc.fixtures.Outcome;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Graal compiles hot code, and does not have to do it over and over. */
class CompilationTest {
  private static final String WARNINGS_ARE_ERRORS =
      "compiler.TreatPerformanceWarningsAsErrors=call,instanceof,store,frame_merge";

  private static final String SCOTT =
      """
      zero = λz s. z
      next = λn z s. s n
      plus = Z λplus m n. m n (λp. next (plus p n))
      fib = Z λfib n. n n (λp. p n (λq. plus (fib p) (fib q)))
      even = Z λeven n. n true (λp. not (even p))
      """;

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void hotLambdasAreCompiledAndStayCompiled(String strategy) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (Context context = strictGraal(strategy, log).build()) {
      context.eval("lc", SCOTT);
      Value isFibEven = context.eval("lc", "λn. toHostBoolean (even (fib (n next zero)))");
      Value twentyOne = context.eval("lc", "21");
      Runnable rounds =
          () ->
              IntStream.range(0, 40)
                  .forEach(_ -> assertTrue(isFibEven.execute(twentyOne).asBoolean()));
      rounds.run();
      String warmUp = log.toString(UTF_8);
      for (String name : List.of("plus", "fib", "even")) {
        assertTrue(warmUp.matches("(?s).*opt done [^\n]* " + name + "[./][^\n]*Tier 2.*"), warmUp);
      }
      assertFalse(warmUp.contains("opt failed"), warmUp);
      log.reset();
      rounds.run();
      // A frame that a tick resumes may still be new; the functions themselves must be settled.
      Stream<String> later = log.toString(UTF_8).lines().filter(line -> !line.contains("resumed"));
      assertEquals(
          List.of(), later.filter(line -> line.matches(".*opt (deopt|inval|fail).*")).toList());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--as=size | mul 1000 1000 | 2000003",
        "--as=nat | mul 1000 1000 | 1000000",
        "--eta | mul 1000 1000 == mul 100 10000 | true",
        "--eta | mul 1000 1000 == add 999999 2 | false",
        "--print=debruijn | 1000000 (λr. f r) x == mul 1000 1000 f x | true"
      })
  void aLongReadBackIsCompiled(String option, String term, String expected) {
    Outcome dumped = Lc.run("--no-arithmetic", "--dump", "--strategy=normal", option, "-e", term);
    assertEquals(expected, dumped.result());
    String tier = Lc.IS_IMAGE ? "" : "bytecode";
    assertTrue(dumped.err().contains("(read-back) %0  -- " + tier), dumped.err());
    Outcome outcome =
        Lc.run(
            "--engine.TraceCompilation",
            "--engine.BackgroundCompilation=false",
            "--no-arithmetic",
            "--engine.CompileOnly=read-back",
            "--engine.CompilationFailureAction=Throw",
            "--" + WARNINGS_ARE_ERRORS,
            "--strategy=normal",
            option,
            "-e",
            term);
    assertEquals(expected, outcome.result());
    assertTrue(outcome.err().matches("(?s).*opt done[^\n]*read-back.*"), outcome.err());
  }

  /** Between them these have every kind of node, and calls to and from the host. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "value  | lists.lc   | toHostNumber (ordered (sort (words 150))) | 149 | merge",
        "normal | streams.lc | toHostNumber (primesAmong 600) | 110 | strike",
        "value  | streams.lc | 9000 (λn. next n) (toHostNumber 0)  | 9000 | calling the host",
        "normal | streams.lc | toHostNumber (9000 (λn. back succ n) 0)  | 9000 | GuestValue"
      })
  void graalFindsNothingToWarnOf(
      String strategy, String file, String term, int expected, String compiled) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (Context context =
        strictGraal(
                strategy,
                log,
                "lc.HotThreshold=10",
                "engine.MultiTier=false",
                "engine.SingleTierCompilationThreshold=300",
                "engine.DynamicCompilationThresholds=false")
            .allowIO(IOAccess.ALL)
            .build()) {
      ProxyExecutable next = given -> given[0].asInt() + 1;
      ProxyExecutable back = given -> (ProxyExecutable) more -> given[0].execute(more[0]);
      context.getBindings("lc").putMember("next", next);
      context.getBindings("lc").putMember("back", back);
      context.eval(
          "lc", "import \"" + Lc.ROOT.resolve("benchmarks/workloads").resolve(file) + "\"");
      assertEquals(expected, context.eval("lc", term).asInt());
    }
    String trace = log.toString(UTF_8);
    assertTrue(trace.matches("(?s).*opt done[^\n]*" + compiled + ".*"), trace);
    assertFalse(trace.contains("opt failed"), trace);
  }

  /** Code that lacks a branch is kept until the stack has unwound, and no longer. */
  @Test
  void resumedCallsDoNotEachLeaveCompiledCodeForANewBranch() {
    Outcome outcome =
        Lc.run(
            "--engine.TraceCompilation",
            "--engine.BackgroundCompilation=false",
            "--engine.MultiTier=false",
            "--engine.SingleTierCompilationThreshold=1000",
            "--lc.StackDepth=1",
            "--as=bool",
            "-e",
            SCOTT + "even (20000 next zero)");
    assertEquals("true", outcome.result());
    assertTrue(outcome.err().matches("(?s).*opt inval[^\n]* even[./].*"), outcome.err());
    long converted = outcome.err().lines().filter(line -> line.contains("opt deopt")).count();
    assertTrue(converted < 100, converted + " calls left compiled code");
  }

  /** Graal would keep quiet about a wrong option, and then no test here could fail. */
  @Test
  void aCallThatGraalCannotResolveFailsTheCompilation() {
    Object[] unknown = {"a", 1};
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (Context context = strictGraal("value", log).build()) {
      context.initialize("lc");
      context.enter();
      CallTarget careless =
          new RootNode(null) {
            @Override
            public Object execute(VirtualFrame frame) {
              return unknown[(int) frame.getArguments()[0] % 2].toString();
            }
          }.getCallTarget();
      assertThrows(
          RuntimeException.class, () -> IntStream.range(0, 100_000).forEach(careless::call));
      context.leave();
    }
    String trace = log.toString(UTF_8);
    assertTrue(trace.matches("(?s).*opt failed[^\n]*Performance warning.*"), trace);
  }

  /** A context in which Graal compiles at once, logs what it does, and fails at a warning. */
  private static Context.Builder strictGraal(
      String strategy, ByteArrayOutputStream log, String... more) {
    Stream<String> usual =
        Stream.of(
            "lc.Jit=graal",
            "lc.Strategy=" + strategy,
            "engine.TraceCompilation=true",
            "engine.BackgroundCompilation=false",
            "engine.CompilationFailureAction=Throw",
            WARNINGS_ARE_ERRORS,
            "compiler.InliningExpansionBudget=1000");
    return Contexts.builder(Stream.concat(usual, Stream.of(more)).toArray(String[]::new))
        .logHandler(log);
  }
}
