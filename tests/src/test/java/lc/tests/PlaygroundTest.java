package lc.tests;

import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds the site, and runs the tests in {@code playground/src/test}, which drive a browser. */
class PlaygroundTest {
  @BeforeAll
  static void buildTheSite() {
    Needs.npm();
    Needs.program(
        System.getenv().getOrDefault("CHROMIUM", "chromium"),
        "install the package chromium, or name such a browser in CHROMIUM");
    Lc.assertSucceeds("scripts/npm run build --workspace playground");
  }

  @ParameterizedTest
  @ValueSource(strings = {"editing", "running", "stepping", "keeping", "course", "site"})
  void thePageWorks(String part) {
    Lc.assertSucceeds(commandFor(part));
  }

  @Test
  void itAgreesWithTheLauncherOnTheCorpus() {
    Lc.assertSucceeds("LC_CORPUS='" + Needs.corpus() + "' " + commandFor("corpus"));
  }

  private static String commandFor(String part) {
    return "scripts/npm exec --workspace playground -- tsx --test --test-reporter=spec src/test/"
        + part
        + ".test.ts";
  }
}
