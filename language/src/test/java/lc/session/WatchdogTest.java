package lc.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import lc.fixtures.Parsing;
import lc.term.Application;
import lc.term.Numeral;
import lc.term.Strategy;
import lc.term.Term;
import lc.term.limits.Limits;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  /** Writing a numeral out polls the limits at each node, so the checks tell if that has begun. */
  @Test
  void onlyTheLastLookWritesOutALargeNumeral() throws InterruptedException {
    AtomicInteger checks = new AtomicInteger();
    Limits limits = Limits.none();
    limits.onCheck(checks::incrementAndGet);
    List<Term> terms = List.of(new Application(Numeral.of(1_000_000), Parsing.term("f")));
    Watchdog watchdog = new Watchdog(terms, Strategy.NORMAL, true, limits);
    Thread.sleep(Watchdog.FIRST_LOOK_NANOS / 1_000_000 + 1);

    watchdog.run();
    assertEquals(0, checks.get());
    assertNull(watchdog.look());
    assertTrue(checks.get() > 0);
  }
}
