package lc.output.report;

import java.util.Map;
import lc.output.reading.Glossary;
import lc.output.reading.Reading;
import lc.settings.Flag;
import lc.settings.Settings;
import lc.syntax.notation.Format;
import lc.syntax.notation.Printer;
import lc.syntax.notation.TextSink;
import lc.term.Term;
import lc.term.limits.Budget;
import lc.term.limits.SideWork;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** Terms as they show inside a message: on one line, and cut short. */
public final class Excerpts {

  static final int LENGTH = 2000;
  private static final String TOO_LARGE = "(too large to show)";

  private Excerpts() {}

  /** The reading of the normal form of {@code source}. */
  public static String reading(
      Term normal, Term source, Glossary glossary, Settings settings, Budget budget) {
    try {
      return Reading.of(normal, source, glossary, true, budget)
          .excerpt(LENGTH, settings.has(Flag.ASCII), budget)
          .text();
    } catch (LcException e) {
      return TOO_LARGE;
    }
  }

  /** The same, for beside a term; null if it is too much work, or folds nothing. */
  public static @Nullable String remark(
      Term normal, Term source, Glossary glossary, boolean ascii, Budget budget) {
    return budget.attempt(
        SideWork.EXCERPT,
        brief -> {
          Reading reading = Reading.of(normal, source, glossary, true, brief);
          return reading.hasFolded() ? reading.excerpt(LENGTH, ascii, brief).text() : null;
        });
  }

  public static String folded(Term term, Settings settings, Budget budget) {
    Printer printer = new Printer(Format.TERM, settings.has(Flag.ASCII), budget);
    try {
      return TextSink.excerpt(LENGTH, out -> printer.writeFolded(term, Map.of(), out)).text();
    } catch (LcException e) {
      return TOO_LARGE;
    }
  }
}
