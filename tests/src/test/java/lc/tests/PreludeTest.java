package lc.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import lc.syntax.linker.FileAccess;
import lc.syntax.linker.Linker;
import lc.syntax.linker.Namespace;
import lc.syntax.parser.ParsedSource;
import lc.syntax.parser.Parser;
import lc.syntax.parser.Syntax;
import lc.term.limits.Budget;
import lc.term.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each definition of the prelude, by value and by need. */
class PreludeTest {
  private static final String LAWS =
      """
      I a == a; K a b == a; S a b c == a c (b c); B a b c == a (b c); C a b c == a c b
      W a b == a b b
      Z (λf n. iszero n (λ_. a) (λ_. b (f (pred n))) I) 2 == b (b a)
      true a b == a; false a b == b; if true a b == a; if false a b == b
      map not [true, false] == [false, true]
      [and true true, and true false, and false true, and false false] == [true, false, false, false]
      [or true true, or true false, or false true, or false false] == [true, true, true, false]
      [xor true true, xor true false, xor false true, xor false false] == [false, true, true, false]
      fst (pair a b) == a; snd (pair a b) == b
      succ 0 == 1; succ 9 == 10; pred 10 == 9; pred 0 == 0; add 7 5 == 12; mul 7 5 == 35
      pow 2 5 == 32; pow 5 0 == 1; pow 0 0 == 1; sub 7 5 == 2; sub 5 7 == 0
      map iszero [0, 1, 20] == [true, false, false]
      map (leq 2) [1, 2, 3] == [false, true, true]; map (geq 2) [1, 2, 3] == [true, true, false]
      map (lt 2) [1, 2, 3] == [false, false, true]; map (gt 2) [1, 2, 3] == [true, false, false]
      map (eq 2) [1, 2, 3] == [false, true, false]
      map (min 2) [1, 3] == [1, 2]; map (max 2) [1, 3] == [2, 3]
      divmod 17 5 == pair 3 2; div 15 5 == 3; mod 15 5 == 0; div 4 0 == 0; mod 4 0 == 4
      nil == []; cons a nil == [a]; isnil [] == true; isnil [a] == false
      head [a, b] == a; tail [a, b] == [b]
      foldr f z [a, b] == f a (f b z); foldl f z [a, b] == f (f z a) b
      filter (lt 1) [0, 3, 1, 2] == [3, 2]; append [a] [b, c] == [a, b, c]
      reverse [a, b, c] == [c, b, a]; length "four" == 4; sum [1, 2, 3] == 6; product [2, 3, 4] == 24
      take 2 [a, b, c] == [a, b]; take 2 [a] == [a]; drop 2 [a, b, c] == [c]; drop 2 [a] == []
      range 2 4 == [2, 3, 4]; range 2 2 == [2]; range 3 2 == []
      """;

  private static final String LAZY_LAWS = "take 2 (Y (cons a)) == [a, a]\n";

  @ParameterizedTest
  @ValueSource(strings = {"value", "normal"})
  void lawsHold(String strategy) {
    List<String> laws =
        List.of((LAWS + (strategy.equals("normal") ? LAZY_LAWS : "")).split("; |\n", 0));
    List<String> answers = Lc.eval(String.join("\n", laws), "-s", strategy).lines().toList();
    for (int i = 0; i < laws.size(); i++) {
      assertEquals("true", answers.get(i), laws.get(i));
    }
  }

  @Test
  void everyDefinitionHasALawAndNoneIsALowerCaseLetter() {
    List<String> words = List.of((LAWS + LAZY_LAWS).split("\\W+", -1));
    for (String name : new Namespace(true).visible().keySet()) {
      assertTrue(words.contains(name), name);
      assertFalse(name.matches("[a-z]"), name);
    }
  }

  /** The prelude is read a definition at a time, which must give what reading it whole does. */
  @Test
  void eachDefinitionMeansWhatItDoesInTheWholeFile() throws IOException {
    String text =
        Files.readString(
            Lc.ROOT.resolve("frontend/src/main/resources/lc/syntax/linker/prelude.lc"));
    Budget budget = Budget.none();
    Namespace whole = new Namespace(false);
    ParsedSource parsed = Parser.parse(SourceFile.typed("whole.lc", text), Syntax.LC, budget);
    whole.adopt(new Linker(FileAccess.NONE, true, budget).link(parsed, whole).orThrow());
    Set<String> names = whole.own().keySet();
    assertEquals(names, new Namespace(true).visible().keySet());
    String uses = String.join("\n", names);
    assertEquals(Lc.eval(text + uses, "--no-prelude"), Lc.eval(uses));
  }
}
