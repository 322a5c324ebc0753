package lc.analysis;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import lc.output.reading.Glossary;
import lc.output.report.Excerpts;
import lc.reasoning.stepper.Stepper;
import lc.reasoning.types.Inference;
import lc.syntax.notation.TextSink;
import lc.term.Definition;
import lc.term.Reference;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.SourceFile;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What to show of a definition.
 *
 * @param source its text, under the comment that stands right above it
 * @param type its principal type, if it has one that is short and quick to find
 */
public record Synopsis(String source, @Nullable String type) {
  private static final int MAX_LENGTH = 1500;
  private static final int MAX_STEPS = 100_000;

  public static Synopsis of(Definition definition, Budget budget) {
    Span span = requireNonNull(definition.span());
    String text = span.file().text();
    int lineStart = span.file().lineStart(span.start(), Integer.MAX_VALUE);
    String before = text.substring(lineStart, span.start()).strip();
    boolean startsLine = before.isEmpty() || before.equals("let");
    String comment =
        startsLine ? text.substring(startOfComment(span.file(), lineStart), lineStart) : "";
    return new Synopsis(shortened(comment) + shortened(span.text()), typeOf(definition, budget));
  }

  /** The reading of its normal form, if that is quick to find and tells something new. */
  public static @Nullable String readingOf(
      Definition definition, Analysis analysis, Budget budget) {
    Term use = new Reference(definition, null);
    if (Analysis.needsUnread(use)) {
      return null;
    }
    Term normal =
        budget.attempt(SideWork.NORMAL_FORM, side -> Stepper.normalForm(use, MAX_STEPS, side));
    if (normal == null) {
      return null;
    }
    Map<String, Definition> others = new LinkedHashMap<>(analysis.visible());
    others.remove(definition.name(), definition);
    String reading = Excerpts.remark(normal, use, new Glossary(others), false, budget);
    return reading == null || requireNonNull(definition.span()).text().endsWith("= " + reading)
        ? null
        : reading;
  }

  private static int startOfComment(SourceFile file, int lineStart) {
    String text = file.text();
    int start = lineStart;
    while (start > 0) {
      int above =
          file.lineStart(start - (text.startsWith("\r\n", start - 2) ? 2 : 1), Integer.MAX_VALUE);
      String line = text.substring(above, start).strip();
      if (!line.startsWith("--") && (!line.startsWith("#") || line.startsWith("#!"))) {
        break;
      }
      start = above;
    }
    return start;
  }

  private static String shortened(String text) {
    TextSink.Excerpt excerpt =
        TextSink.excerpt(MAX_LENGTH, out -> out.write(text.replace("\r\n", "\n")));
    return excerpt.text() + (excerpt.isWhole() ? "" : "\n");
  }

  private static @Nullable String typeOf(Definition definition, Budget budget) {
    Term use = new Reference(definition, null);
    String type =
        Analysis.needsUnread(use)
            ? null
            : budget.attempt(SideWork.TYPE, side -> Inference.typeOf(use, false, side));
    return type != null && type.length() <= MAX_LENGTH ? type : null;
  }
}
