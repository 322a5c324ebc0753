package lc.term.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import lc.term.source.LcException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetTest {
  @ParameterizedTest
  @CsvSource({
    "PT0S, 0",
    "PT90S, 90",
    "PT0.25S, 0.25",
    "PT10.05S, 10.05",
    "PT0.000000001S, 0.000000001"
  })
  void aTimeoutGivesItsSecondsInFull(Duration timeout, String seconds) {
    assertEquals(
        "timeout: no result within the time limit of " + seconds + " s",
        Budget.timedOut(timeout).getMessage());
  }

  @Test
  void aRunHasTimedOutOnceAnyPartOfItHasNoticed() {
    Budget run = new Budget(Duration.ofNanos(-1), MemoryLimit.NONE);
    run.untimed().check();
    assertFalse(run.hasTimedOut());
    assertThrows(LcException.class, run.forSideWork(SideWork.NORMAL_FORM)::check);
    assertTrue(run.hasTimedOut());
  }
}
