package lc.term;

import java.util.List;
import lc.term.limits.Budget;
import lc.term.source.Hint;
import lc.term.source.LcException;
import lc.term.source.Remedy;

/** Recognises the Y combinator by its shape, whatever it is called. */
public final class FixedPoints {
  private static final Term SELF_APPLIED = new Application(Variable.of(0), Variable.of(0));

  /** {@code λf. (λx. x x) (λx. f (x x))}. */
  public static final Abstraction Y =
      new Abstraction(
          "f",
          new Application(
              new Abstraction("x", SELF_APPLIED),
              new Abstraction("x", new Application(Variable.of(1), SELF_APPLIED))));

  private static final Hint HINT_FOR_Y =
      new Hint(
          "under call by value the Y combinator unrolls for ever; ",
          Remedy.NORMAL_ORDER,
          ", or use Z");

  /** {@code λx. f (λv. x x v)}. */
  private static final Term HALF_OF_Z =
      new Abstraction(
          "x",
          new Application(
              Variable.of(1),
              new Abstraction(
                  "v",
                  new Application(
                      new Application(Variable.of(1), Variable.of(1)), Variable.of(0)))));

  private FixedPoints() {}

  /** Whether the term is Y, in either of its usual spellings. */
  public static boolean isY(Term term) {
    return term instanceof Abstraction abstraction && fixedVariable(abstraction.body()) == 0;
  }

  /**
   * For {@code (λx. f (x x)) (λx. f (x x))} or {@code (λx. x x) (λx. f (x x))}, the index of the
   * variable {@code f}; else -1.
   */
  public static int fixedVariable(Term term) {
    if (!(term instanceof Application application)) {
      return -1;
    }
    int fixed = unrolledVariable(application.argument());
    boolean isLoop =
        application.function() instanceof Abstraction starter
            && (isSelfApplication(starter.body()) || unrolledVariable(starter) == fixed);
    return isLoop ? fixed : -1;
  }

  /** Whether the term is Z, which is Y with {@code λv. x x v} for {@code x x}. */
  public static boolean isZ(Term term) {
    return term instanceof Abstraction z
        && z.body() instanceof Application loop
        && isHalfOfZ(loop.argument())
        && (isHalfOfZ(loop.function())
            || (loop.function() instanceof Abstraction starter
                && isSelfApplication(starter.body())));
  }

  private static boolean isHalfOfZ(Term term) {
    return term.shapeHash() == HALF_OF_Z.shapeHash()
        && Terms.alphaEqual(term, HALF_OF_Z, Budget.none());
  }

  /** Adds a hint if terms that have Y in them have grown without end, as Y does by value. */
  public static LcException blameY(LcException error, List<Term> terms, Strategy strategy) {
    return strategy == Strategy.VALUE
            && error.kind().exhaustsMemory()
            && terms.stream()
                .anyMatch(term -> Terms.occurs(term, _ -> true, part -> fixedVariable(part) >= 0))
        ? error.withHint(HINT_FOR_Y)
        : error;
  }

  private static int unrolledVariable(Term term) {
    return term instanceof Abstraction abstraction
            && abstraction.body() instanceof Application body
            && body.function() instanceof Variable function
            && isSelfApplication(body.argument())
        ? function.index() - 1
        : -1;
  }

  private static boolean isSelfApplication(Term term) {
    return term instanceof Application application
        && application.function() instanceof Variable
        && application.argument() instanceof Variable
        && term.reach() == 1;
  }
}
