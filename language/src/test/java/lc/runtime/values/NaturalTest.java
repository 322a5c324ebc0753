package lc.runtime.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import lc.term.source.LcException;
import org.junit.jupiter.api.Test;

/** Numbers are right on both sides of the largest machine integer. */
class NaturalTest {
  private static final List<BigInteger> NUMBERS =
      Stream.of(0, 1, 31, 32, 62, 63, 64, 200)
          .map(BigInteger.TWO::pow)
          .flatMap(
              power -> Stream.of(power.subtract(BigInteger.ONE), power, power.add(BigInteger.ONE)))
          .toList();

  @Test
  void operationsAgreeWithBigInteger() {
    for (BigInteger a : NUMBERS) {
      for (BigInteger b : NUMBERS) {
        Natural left = Natural.of(a);
        Natural right = Natural.of(b);
        assertEquals(Natural.of(a.add(b)), left.plus(right));
        assertEquals(Natural.of(a.subtract(b).max(BigInteger.ZERO)), left.minus(right));
        assertEquals(Natural.of(a.multiply(b)), left.times(right));
        assertEquals(a.compareTo(b), Integer.signum(left.compareTo(right)));
        if (b.signum() > 0) {
          assertEquals(Natural.of(a.divide(b)), left.dividedBy(right));
        }
      }
    }
  }

  @Test
  void aHugeNumberIsOnlyKnownToBeLarge() {
    Natural huge = Natural.of(10).toThe(Natural.of(2_000_000));
    assertEquals(Natural.HUGE, huge);
    assertEquals(Natural.ZERO, huge.times(Natural.ZERO));
    assertEquals(Natural.ONE, huge.toThe(Natural.ZERO));
    assertTrue(huge.compareTo(Natural.of(NUMBERS.getLast())) > 0);
    assertThrows(LcException.class, huge::toBigInteger);
  }
}
