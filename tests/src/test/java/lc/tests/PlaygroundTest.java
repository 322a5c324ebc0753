package lc.tests;

import java.util.concurrent.TimeUnit;
import lc.fixtures.Scale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Builds the site, and runs the tests in {@code playground/src/test}, which drive a browser. */
class PlaygroundTest {
  private static final String RUN =
      "scripts/npm exec --workspace playground -- tsx --test --test-reporter=spec ";

  @BeforeAll
  static void buildTheSite() {
    Needs.npm();
    Needs.program("latex", "install the package texlive-latex-base");
    Needs.program(
        System.getenv().getOrDefault("CHROMIUM", "chromium"),
        "install the package chromium, or name such a browser in CHROMIUM");
    Lc.assertSucceeds("scripts/npm run build --workspace playground");
  }

  /** One browser serves all parts, as starting it takes longer than most of their tests. */
  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES)
  void thePageWorks() {
    Lc.assertSucceeds(RUN + "src/test/page.ts");
  }

  @Test
  @Timeout(value = 15, unit = TimeUnit.MINUTES)
  void itWorksInFirefox() {
    Needs.program(
        System.getenv().getOrDefault("FIREFOX", "firefox-esr"),
        "install the package firefox-esr, or name a Firefox in FIREFOX");
    Lc.assertSucceeds(
        "LC_BROWSER=firefox "
            + RUN
            + "src/test/"
            + (Scale.IS_FULL ? "page.ts" : "keeping.test.ts"));
  }

  @Test
  @Timeout(value = 15, unit = TimeUnit.MINUTES)
  void itAgreesWithTheLauncherOnTheCorpus() {
    Lc.assertSucceeds(
        "LC_FULL="
            + Scale.IS_FULL
            + " LC_CORPUS='"
            + Needs.corpus()
            + "' "
            + RUN
            + "src/test/corpus.test.ts");
  }
}
