package lc.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lc.tests.Textbook.App;
import lc.tests.Textbook.Lam;
import lc.tests.Textbook.Var;

/** Makes terms from few names, so that they shadow, capture and leave variables free a lot. */
final class TermGenerator {
  private static final List<String> NAMES = List.of("x", "y", "z", "x1", "y1");

  private final Random random;

  TermGenerator(long seed) {
    random = new Random(seed);
  }

  Textbook next() {
    return term(4 + random.nextInt(45), List.of());
  }

  /** Terms that reach a result under a strategy, after at least a few steps. */
  List<Textbook> terminating(int count, String strategy) {
    List<Textbook> terms = new ArrayList<>();
    while (terms.size() < count) {
      Textbook term = new App(new App(next(), next()), next());
      Textbook.Reduced reduced = term.reduce(strategy);
      if (reduced != null && reduced.steps() >= 3) {
        terms.add(term);
      }
    }
    return terms;
  }

  private Textbook term(int size, List<String> bound) {
    int choice = random.nextInt(20);
    if (size <= 1) {
      return new Var(pick(bound.isEmpty() || choice < 2 ? NAMES : bound));
    } else if (choice == 0) {
      return numeral(2 + random.nextInt(2));
    } else if (choice < 9 || (bound.isEmpty() && choice < 15)) {
      String name = pick(NAMES);
      return new Lam(name, term(size - 1, Stream.concat(bound.stream(), Stream.of(name)).toList()));
    }
    int left = 1 + random.nextInt(size - 1);
    return new App(term(left, bound), term(size - left, bound));
  }

  private static Textbook numeral(int count) {
    Textbook body = new Var("x");
    for (int i = 0; i < count; i++) {
      body = new App(new Var("y"), body);
    }
    return new Lam("y", new Lam("x", body));
  }

  private String pick(List<String> names) {
    return names.get(random.nextInt(names.size()));
  }
}
