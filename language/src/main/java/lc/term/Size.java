package lc.term;

import java.math.BigInteger;
import lc.limits.Limits;
import org.jspecify.annotations.Nullable;

/** Counts the variables, abstractions and applications that a term has when written out. */
public final class Size extends SharedFold<BigInteger> {
  private static final BigInteger NODES_IN_ZERO = BigInteger.valueOf(3);

  private Size(Limits limits) {
    super(limits);
  }

  public static BigInteger of(Term term, Limits limits) {
    return new Size(limits).fold(term);
  }

  @Override
  @Nullable BigInteger whole(Term term) {
    if (term instanceof Numeral numeral) {
      return new BigInteger(numeral.label()).shiftLeft(1).add(NODES_IN_ZERO);
    }
    return term instanceof Abstraction || term instanceof Application ? null : BigInteger.ONE;
  }

  @Override
  BigInteger abstracted(Abstraction term, BigInteger body) {
    return body.add(BigInteger.ONE);
  }

  @Override
  BigInteger applied(Application term, BigInteger function, BigInteger argument) {
    return function.add(argument).add(BigInteger.ONE);
  }
}
