package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.List;
import java.util.Set;
import lc.engine.Evaluator;
import lc.limits.Limits;
import lc.polyglot.Standalone;
import lc.program.Linker;
import lc.program.LocalFiles;
import lc.program.Namespace;
import lc.source.SourceFile;
import lc.syntax.ParsedSource;
import lc.syntax.Parser;
import lc.syntax.Syntax;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The specializer's optimisations fire: each test looks at the nodes of a function that has run.
 */
class OptimisationTest {
  private static final String SCOTT = "zero = λz s. z; next = λn z s. s n; ";

  /** The kinds of node in the root that applies the program's last term to {@code arguments}. */
  private static List<String> nodesOf(boolean isLazy, String program, String... arguments) {
    try (Context context = Contexts.builder().build()) {
      context.initialize("lc");
      context.enter();
      Limits limits = Limits.none();
      Evaluator evaluator = Standalone.evaluator(limits, true, () -> {});
      String source = SCOTT + program + "\n" + String.join("\n", arguments);
      ParsedSource parsed = Parser.parse(SourceFile.typed("test", source), Syntax.LC, limits);
      lc.runtime.Value[] values =
          new Linker(new LocalFiles(), false, limits)
              .link(parsed, new Namespace(true)).orThrow().actions().stream()
                  .map(action -> evaluator.compile(action.terms().getFirst(), isLazy).start())
                  .toArray(lc.runtime.Value[]::new);
      evaluator.runner().run(machine -> machine.apply(values[0], values, 1, arguments.length));
      evaluator.runner().close();
      RootNode root = ((RootCallTarget) values[0].code().entry(arguments.length)).getRootNode();
      return NodeUtil.findAllNodeInstances(root, Node.class).stream()
          .map(node -> node.getClass().getSimpleName().replaceAll("Node(Gen)?$", ""))
          .filter(Set.of("Allocate", "KnownCall", "Apply", "Force", "Repeat", "Dispatch")::contains)
          .distinct()
          .sorted()
          .toList();
    }
  }

  @Test
  void definitionsLetsAndPairsThatDoNotEscapeVanish() {
    assertEquals(List.of(), nodesOf(false, "λa b. let p = pair a b in snd (K p a)", "x", "y"));
  }

  @Test
  void aCaseOnDataMakesNoClosureAndNoCall() {
    assertEquals(List.of("Dispatch"), nodesOf(false, "λn d. n d (λp. K p d)", "next zero", "x"));
  }

  @Test
  void aSelfTailCallIsALoop() {
    assertEquals(
        List.of("Dispatch", "Repeat"),
        nodesOf(false, "last = λn. n n (λp. last p); last", "5 next zero"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"K (last p) p", "I (last p)", "if false p (last p)", "fst (pair (last p) p)"})
  void byNeedACallThatASelectorPicksIsStillATailCall(String call) {
    assertEquals(
        List.of("Dispatch", "Force", "Repeat"),
        nodesOf(true, "last = λn. n n (λp. " + call + "); last", "5 next zero"));
  }

  @Test
  void zUnrollsWhileCompilingEvenInsideAnotherZ() {
    assertEquals(List.of(), nodesOf(false, "λa. Z (λ_ n. Z (λ_ m. m) n) a", "x"));
  }

  @Test
  void aSelfCallUnderAConstructorIsALoop() {
    assertEquals(
        List.of("Allocate", "Dispatch", "Repeat"),
        nodesOf(false, "double = λn. n n (λp. next (next (double p))); double", "5 next zero"));
  }

  @Test
  void yTiesAKnot() {
    assertEquals(
        List.of("Dispatch", "Force", "Repeat"),
        nodesOf(true, "Y λlast n. n n (λp. last p)", "5 next zero"));
  }

  @Test
  void anArgumentThatIsNeededAtOnceOrNeverGetsNoThunk() {
    assertEquals(List.of("Force"), nodesOf(true, "λa b. K (I a) (b b)", "x", "y"));
  }

  @Test
  void aNumeralLiteralIsNeverWrittenOut() {
    assertEquals("false", Lc.eval("iszero 1000000000000000", "-s", "normal", "--as", "bool"));
  }
}
