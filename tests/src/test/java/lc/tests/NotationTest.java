package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lc.fixtures.Outcome;
import lc.fixtures.Parsing;
import lc.fixtures.TermGenerator;
import lc.fixtures.Textbook;
import lc.syntax.parser.Syntax;
import lc.term.Term;
import lc.term.Terms;
import lc.term.limits.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is printed reads back as the term that it was printed from. */
class NotationTest {
  private static final List<Textbook> TERMS =
      Stream.generate(new TermGenerator(5)::next).limit(2000).toList();

  private static List<String> printed(Stream<String> terms, String... options) {
    String[] all = Stream.concat(Stream.of("--no-eval"), Stream.of(options)).toArray(String[]::new);
    return Lc.eval(terms.collect(Collectors.joining("\n")), all).lines().toList();
  }

  @ParameterizedTest
  @CsvSource({"--print=term, LC", "--ascii, LC", "--print=debruijn, DEBRUIJN", "--print=blc, BLC"})
  void printingThenParsingGivesTheSameTerm(String option, Syntax syntax) {
    String binders = syntax == Syntax.BLC ? "λx y z x1 y1. " : "";
    List<String> sources = TERMS.stream().map(term -> binders + term.text()).toList();
    List<String> lines = printed(sources.stream(), option);
    for (int i = 0; i < sources.size(); i++) {
      Term back = Parsing.term(lines.get(i), syntax);
      assertTrue(Terms.alphaEqual(Parsing.term(sources.get(i)), back, Limits.none()), lines.get(i));
    }
  }

  @Test
  void aTermAsWrittenKeepsEveryName() {
    List<String> lines = printed(TERMS.stream().map(Textbook::text));
    for (int i = 0; i < lines.size(); i++) {
      assertEquals(TERMS.get(i).text().replaceAll("[()]", ""), lines.get(i).replaceAll("[()]", ""));
    }
  }

  @Test
  void combinatorsAreBetaEtaEqualToTheirTerm() {
    List<String> sources =
        TERMS.stream().filter(term -> term.reduce("normal") != null).map(Textbook::text).toList();
    List<String> lines = printed(sources.stream(), "--print", "ski");
    StringBuilder assertions = new StringBuilder();
    for (int i = 0; i < sources.size(); i++) {
      assertFalse(lines.get(i).contains("λ"));
      assertions.append(lines.get(i) + " == " + sources.get(i) + "\n");
    }
    assertEquals(
        Collections.nCopies(sources.size(), "true"),
        Lc.eval(assertions.toString(), "-s", "normal", "--eta").lines().toList());
  }

  @Test
  void svgIsWellFormedAndKeepsNamesAsText() throws Exception {
    String svg = Lc.eval("λx. x a' 名 (λy. y x)", "--print", "svg");
    org.w3c.dom.Document image =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    assertEquals(
        "free, from the left: a' 名", image.getElementsByTagName("text").item(0).getTextContent());
  }

  @Test
  void jsonEscapesItsTextAndGivesWhatWasAskedFor() {
    assertEquals(
        "{\"result\":\"a\\\"\\\\\\n\\u0001λ\",\"ms\":T}",
        withoutTimes(Lc.eval("\"a\\\"\\\\\\n\\u{1}λ\"", "--json", "--as", "string")));
    assertEquals(
        "{\"result\":\"\\\\y. y\",\"ms\":T,\"steps\":1,\"runs_ms\":[T,T,T]}",
        withoutTimes(Lc.eval("I (λy. y)", "--json", "--ascii", "--steps", "--bench", "3")));
    assertEquals(
        "{\"result\":\"y\",\"ms\":T,\"trace\":[\"I y\",\"y\"]}",
        withoutTimes(Lc.eval("I y", "--json", "--trace")));
  }

  @Test
  void benchReportsOnStderrAndPrintsTheResultOnce() {
    Outcome outcome = Lc.run("--bench", "4", "--as", "nat", "-e", "pow 3 9");
    assertEquals("19683", outcome.result());
    assertEquals(
        "bench: 4 runs, first T ms, median T ms, best T ms\n", withoutTimes(outcome.err()));
  }

  private static String withoutTimes(String text) {
    return text.replaceAll("\\d+\\.\\d{3}", "T");
  }
}
