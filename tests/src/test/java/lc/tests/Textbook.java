package lc.tests;

/** Terms with named variables and plain substitution. It shares no code with the product. */
sealed interface Textbook {
  record Var(String name) implements Textbook {}

  record Lam(String name, Textbook body) implements Textbook {}

  record App(Textbook function, Textbook argument) implements Textbook {}

  /** A result, and the number of β-steps to it. */
  record Reduced(Textbook term, int steps) {}

  /** With every parenthesis written. */
  default String text() {
    return switch (this) {
      case Var(String name) -> name;
      case Lam(String name, Textbook body) -> "(λ" + name + ". " + body.text() + ")";
      case App(Textbook f, Textbook a) -> "(" + f.text() + " " + a.text() + ")";
    };
  }

  default int size() {
    return switch (this) {
      case Var _ -> 1;
      case Lam(_, Textbook body) -> 1 + body.size();
      case App(Textbook f, Textbook a) -> 1 + f.size() + a.size();
    };
  }

  default boolean hasFree(String x) {
    return switch (this) {
      case Var(String name) -> name.equals(x);
      case Lam(String name, Textbook body) -> !name.equals(x) && body.hasFree(x);
      case App(Textbook f, Textbook a) -> f.hasFree(x) || a.hasFree(x);
    };
  }

  default Textbook substitute(String x, Textbook value) {
    return switch (this) {
      case Var(String name) -> name.equals(x) ? value : this;
      case App(Textbook f, Textbook a) -> new App(f.substitute(x, value), a.substitute(x, value));
      case Lam _ when !hasFree(x) -> this;
      case Lam(String name, Textbook body) -> {
        String fresh = name;
        while (value.hasFree(fresh) || (!fresh.equals(name) && body.hasFree(fresh))) {
          fresh += "'";
        }
        Textbook renamed = fresh.equals(name) ? body : body.substitute(name, new Var(fresh));
        yield new Lam(fresh, renamed.substitute(x, value));
      }
    };
  }

  /** The result under a strategy, or null if it takes too many steps or grows too large. */
  default Reduced reduce(String strategy) {
    Textbook term = this;
    for (int steps = 0; steps < 400 && term.size() < 1500; steps++) {
      Textbook next = term.step(strategy);
      if (next == null) {
        return new Reduced(term, steps);
      }
      term = next;
    }
    return null;
  }

  /** One step, found afresh from the root, or null. "value -n" is a strategy here. */
  default Textbook step(String strategy) {
    if (strategy.equals("value -n")) {
      Textbook weak = step("value");
      return weak != null ? weak : stepInside(strategy);
    }
    boolean outermost = strategy.equals("normal") || strategy.equals("name");
    boolean weak = strategy.equals("value") || strategy.equals("name");
    Textbook contracted =
        this instanceof App(Lam(String x, Textbook body), Textbook a)
            ? body.substitute(x, a)
            : null;
    if ((outermost && contracted != null) || (weak && this instanceof Lam)) {
      return contracted;
    }
    Textbook inside = stepInside(strategy);
    return inside != null ? inside : contracted;
  }

  private Textbook stepInside(String strategy) {
    if (this instanceof Lam(String name, Textbook body)) {
      Textbook next = body.step(strategy);
      return next == null ? null : new Lam(name, next);
    } else if (this instanceof App(Textbook f, Textbook a)) {
      Textbook next = f.step(strategy);
      if (next != null) {
        return new App(next, a);
      }
      next = strategy.equals("name") ? null : a.step(strategy);
      return next == null ? null : new App(f, next);
    }
    return null;
  }
}
