package lc.syntax.notation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Stream;
import lc.fixtures.Parsing;
import lc.fixtures.TermGenerator;
import lc.fixtures.Textbook;
import lc.syntax.parser.Syntax;
import lc.term.Terms;
import lc.term.limits.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is printed reads back as the term that it was printed from. */
class PrinterTest {
  private static final List<Textbook> TERMS =
      Stream.generate(new TermGenerator(5)::next).limit(2000).toList();

  private static String printed(String term, Format format, boolean ascii) {
    StringBuilder text = new StringBuilder();
    new Printer(format, ascii, Budget.none()).write(Parsing.term(term), text::append);
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({"TERM, false, LC", "TERM, true, LC", "DEBRUIJN, false, DEBRUIJN", "BLC, false, BLC"})
  void printingThenParsingGivesTheSameTerm(Format format, boolean ascii, Syntax syntax) {
    for (Textbook term : TERMS) {
      String source = (syntax == Syntax.BLC ? "λx y z x1 y1. " : "") + term.text();
      String text = printed(source, format, ascii);
      assertTrue(
          Terms.alphaEqual(Parsing.term(source), Parsing.term(text, syntax), Budget.none()), text);
    }
  }

  @Test
  void aTermAsWrittenKeepsEveryName() {
    for (Textbook term : TERMS) {
      assertEquals(
          term.text().replaceAll("[()]", ""),
          printed(term.text(), Format.TERM, false).replaceAll("[()]", ""));
    }
  }

  @Test
  void latexReadsBackWithItsNames() {
    String odd = "λmy_x x' x₁ α Δ é zero? a-b. my_x x' (x₁ α) Δ é zero? a-b in_ (λy. y)";
    for (String term : Stream.concat(Stream.of(odd), TERMS.stream().map(Textbook::text)).toList()) {
      assertEquals(
          printed(term, Format.TERM, false),
          printed(printed(term, Format.LATEX, false), Format.TERM, false));
    }
  }

  @Test
  void svgIsWellFormedAndKeepsNamesAsText() throws Exception {
    String svg = printed("λx. x a' 名 (λy. y x)", Format.SVG, false);
    org.w3c.dom.Document image =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    assertEquals(
        "free, from the left: a' 名", image.getElementsByTagName("text").item(0).getTextContent());
  }
}
