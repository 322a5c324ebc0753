package lc.tests;

import org.graalvm.polyglot.Context;

/** Builds polyglot contexts. */
final class Contexts {
  private Contexts() {}

  /** A builder with options that are written {@code name=value}. */
  static Context.Builder builder(String... options) {
    Context.Builder builder = Context.newBuilder("lc").allowExperimentalOptions(true);
    for (String option : options) {
      String[] parts = option.split("=", 2);
      builder.option(parts[0], parts[1]);
    }
    return builder;
  }
}
