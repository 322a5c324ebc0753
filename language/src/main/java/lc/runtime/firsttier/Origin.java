package lc.runtime.firsttier;

import lc.runtime.values.LevelMap;
import lc.runtime.values.Owner;
import lc.runtime.values.Value;
import lc.syntax.linker.Library;
import lc.term.Abstraction;
import lc.term.Numeral;
import lc.term.Term;
import lc.term.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link Body} came from, for read-back and for tools.
 *
 * @param source the term that a value of this body stands for, once its captures are put in
 * @param written the abstraction or application that the body was made from
 * @param depth how many λs enclose the source
 * @param binders those λs, and the body's own
 * @param owner the name of the definition or {@code let} that it is part of
 */
public record Origin(Term source, Term written, int depth, LevelMap<Binder> binders, String owner) {
  // The owners of the code that runs a numeral literal as a loop. No definition can have these
  // names.
  public static final String NUMERAL_LOOP = "#iterate";
  public static final String COUNT = "#n";
  public static final String COUNT_ZERO = "#0";

  /** The owner of a closure that stands for what a numeral's loop would come to. */
  public static final String SHORTCUT = "#shortcut";

  /** Whether an owner's code is part of a numeral's loop, whose steps a textbook does not take. */
  public static boolean isOfNumeralLoop(String owner) {
    return owner.startsWith("#");
  }

  /** Where the body's own work was written: an abstraction's body, or else all of it. */
  public @Nullable Span workSpan() {
    return (written instanceof Abstraction abstraction ? abstraction.body() : written).span();
  }

  /** What a profile of time calls its work; null if that counts for whoever has called it. */
  public @Nullable String rowName() {
    Span span = written.span();
    return span == null || isOfNumeralLoop(owner) || source instanceof Numeral
        ? null
        : owner + "  " + span.file().name();
  }

  /** Null for code that is in no definition, or that no one wrote. */
  public @Nullable Owner definition() {
    Span span = written.span();
    boolean isDefinition =
        !owner.startsWith("(") && !isOfNumeralLoop(owner) && !(source instanceof Numeral);
    return span == null || !isDefinition ? null : new Owner(owner, !Library.has(span.file()));
  }

  /** A λ's name, and its value if it is only ever applied to that one. */
  public record Binder(String name, @Nullable Value constant) {}
}
