package lc.syntax.notation;

/** How binders, variables and application are spelled on one line. */
class Style {
  final String lambda;

  Style(String lambda) {
    this.lambda = lambda;
  }

  boolean usesNames() {
    return true;
  }

  void binder(String name, TextSink out) {
    out.write(lambda);
    out.write(name);
    out.write(". ");
  }

  String name(String name) {
    return name;
  }

  String index(int index) {
    return Integer.toString(index);
  }

  String space() {
    return " ";
  }

  /** De Bruijn's notation. */
  static class Nameless extends Style {
    private final int firstIndex;

    Nameless(String lambda, int firstIndex) {
      super(lambda);
      this.firstIndex = firstIndex;
    }

    @Override
    String index(int index) {
      return Integer.toString(firstIndex + index);
    }

    @Override
    boolean usesNames() {
      return false;
    }
  }
}
