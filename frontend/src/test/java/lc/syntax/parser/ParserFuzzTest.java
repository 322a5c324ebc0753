package lc.syntax.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import lc.fixtures.Damage;
import lc.fixtures.TermGenerator;
import lc.term.limits.Budget;
import lc.term.source.Remedy;
import lc.term.source.SourceBytes;
import lc.term.source.SourceFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Any input ends in statements or in an error that has a place. */
class ParserFuzzTest {
  @ParameterizedTest
  @EnumSource(names = "BLC8", mode = EnumSource.Mode.EXCLUDE)
  void text(Syntax syntax) {
    Random random = new Random(6);
    TermGenerator terms = new TermGenerator(6);
    int parsed = 0;
    for (int i = 0; i < 8000; i++) {
      StringBuilder text = new StringBuilder(i % 2 == 0 ? terms.next().text() : "");
      for (int edits = random.nextInt(i % 2 == 0 ? 3 : 12); edits > 0; edits--) {
        text.insert(random.nextInt(text.length() + 1), Damage.piece(random));
      }
      String source = syntax == Syntax.BLC && i % 3 == 0 ? bits(random) : text.toString();
      parsed += check(Parser.parse(SourceFile.typed("fuzz", source), syntax, Budget.none()));
    }
    assertTrue(parsed > 40 && parsed < 7960, "parsed " + parsed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fuzz.lc", "fuzz.blc8"})
  void bytes(String name) throws IOException {
    Random random = new Random(7);
    for (int i = 0; i < 8000; i++) {
      byte[] bytes = new byte[random.nextInt(12)];
      random.nextBytes(bytes);
      SourceBytes source = SourceBytes.read(name, null, new ByteArrayInputStream(bytes));
      check(Parser.parse(source, Syntax.LC, Budget.none()));
    }
  }

  private static String bits(Random random) {
    return "0000" + Long.toBinaryString(random.nextLong());
  }

  /** Gives 1 if the source parsed. */
  private static int check(ParsedSource source) {
    if (source.error() == null) {
      source.statements().forEach(s -> s.terms().forEach(term -> assertEquals(0, term.reach())));
      return 1;
    }
    String message = source.error().diagnostic().render("error", Remedy::name);
    assertTrue(message.matches("(?s)fuzz[.\\w]*:\\d+:\\d+: error: .*"), message);
    assertEquals(1, source.error().kind().exitStatus());
    return 0;
  }
}
