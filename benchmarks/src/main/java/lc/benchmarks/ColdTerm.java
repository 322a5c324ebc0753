package lc.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A large program with no hot spot: many different small functions, each used once a round. */
final class ColdTerm {
  private static final List<String> OPERATORS = List.of("and", "or", "xor");
  private static final int STAGES_PER_GROUP = 20;

  private ColdTerm() {}

  /** Defines {@code start}, three booleans, and {@code run}, which puts them through all stages. */
  static String definitions(int stages) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("start = λk. k true false true\n");
    String run = "s";
    for (int group = 0; group < stages / STAGES_PER_GROUP; group++) {
      String composed = "s";
      for (int i = 0; i < STAGES_PER_GROUP; i++) {
        composed = "(" + stage(random) + ") (" + composed + ")";
      }
      text.append("group" + group + " = λs. " + composed + "\n");
      run = "group" + group + " (" + run + ")";
    }
    return text + "run = λs. " + run;
  }

  /** One boolean is mixed with the other two, so no stage loses information. */
  private static String stage(Random random) {
    List<String> names = new ArrayList<>(List.of("a", "b", "c"));
    Collections.shuffle(names, random);
    String operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
    return "λs. s (λa b c. (λd k. k %2$s d %3$s) (xor %1$s (%4$s %2$s %3$s)))"
        .formatted(names.get(0), names.get(1), names.get(2), operator);
  }
}
