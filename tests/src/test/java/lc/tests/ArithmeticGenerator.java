package lc.tests;

import java.util.List;
import java.util.Random;

/** Makes small programs of the prelude's arithmetic, with some operands that are no numerals. */
final class ArithmeticGenerator {
  private static final List<String> BINARY =
      List.of("add", "sub", "sub", "mul", "div", "mod", "min", "max");
  private static final List<String> TESTS = List.of("leq", "lt", "eq", "geq", "gt");

  /** Numerals that are written otherwise, and terms that only begin like one. */
  private static final List<String> ODD =
      List.of("(λs z. s (s z))", "(λs z. z)", "I", "true", "a", "(λf x. f a)", "[1]");

  private static final List<String> ENDLESS =
      List.of("(Y I)", "(succ (Y I))", "(add 3 (Y I))", "(Y succ)");

  private final Random random;
  private final boolean isLazy;

  ArithmeticGenerator(long seed, boolean isLazy) {
    this.random = new Random(seed);
    this.isLazy = isLazy;
  }

  String statement() {
    return switch (random.nextInt(10)) {
      case 0, 1 -> test(3);
      case 2 -> number(2) + " == " + number(2);
      case 3 -> number(2) + " g";
      case 4 -> number(2) + " (pair g) y";
      case 5 -> "divmod " + number(2) + " " + number(1);
      case 6 -> "(λn. pair (iszero n) (add n (pred n))) " + number(2);
      case 7 -> "λn. " + pick(BINARY) + " " + number(1) + " n";
      default -> number(3);
    };
  }

  private String test(int depth) {
    return random.nextInt(3) == 0
        ? "(iszero " + number(depth) + ")"
        : "(" + pick(TESTS) + " " + number(depth - 1) + " " + number(depth - 1) + ")";
  }

  private String number(int depth) {
    int choice = random.nextInt(20);
    if (depth <= 0 || choice < 2) {
      return leaf();
    } else if (choice < 6) {
      return "(" + pick(List.of("succ", "pred")) + " " + number(depth - 1) + ")";
    } else if (choice < 8) {
      return "(pow " + number(depth - 2) + " " + number(depth - 2) + ")";
    } else if (choice < 9) {
      return "(" + test(depth - 1) + " " + leaf() + " " + leaf() + ")";
    }
    return "(" + pick(BINARY) + " " + number(depth - 1) + " " + number(depth - 1) + ")";
  }

  private String leaf() {
    int choice = random.nextInt(30);
    return choice == 0
        ? pick(ODD)
        : choice < 4 && isLazy ? pick(ENDLESS) : choice < 6 ? "9" : "" + random.nextInt(4);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
