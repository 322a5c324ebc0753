package lc.term;

import java.math.BigInteger;
import lc.term.limits.Budget;
import lc.term.source.LcException;
import org.jspecify.annotations.Nullable;

/** Measures a term as it is when it has been written out. */
public final class Size extends SharedFold<BigInteger> {
  /** A term this small is counted faster as the tree that it is, than as a graph. */
  private static final int SMALL = 1000;

  private final boolean inBits;

  /** What a λ or an application counts for by itself. */
  private final BigInteger node;

  private Size(Measure measure, Budget budget) {
    super(budget);
    inBits = measure == Measure.BITS;
    node = inBits ? BigInteger.TWO : BigInteger.ONE;
  }

  public static BigInteger of(Term term, Budget budget) {
    return of(term, Measure.SIZE, budget);
  }

  /** Throws if bits are asked of a term with names, which binary lambda calculus cannot write. */
  public static BigInteger of(Term term, Measure measure, Budget budget) {
    long small = ofSmall(term, measure == Measure.BITS);
    return small > 0 ? BigInteger.valueOf(small) : new Size(measure, budget).fold(term);
  }

  /** The size of a small term that has no names; 0 for any other. */
  private static long ofSmall(Term term, boolean inBits) {
    long bits = 0;
    int count = 0;
    Nodes nodes = new Nodes(term);
    for (Term node = nodes.next(); node != null; node = nodes.next()) {
      if (++count > SMALL || node.hasNames()) {
        return 0;
      }
      bits += node instanceof Variable variable ? variable.index() + 2 : 2;
    }
    return inBits ? bits : count;
  }

  /** Throws if a result has more than {@code maxNodes}. */
  public static void check(Term result, long maxNodes, Budget budget) {
    if (maxNodes < Long.MAX_VALUE
        && of(result, budget).compareTo(BigInteger.valueOf(maxNodes)) > 0) {
      throw Budget.sizeLimitReached(maxNodes);
    }
  }

  /** The error for a free variable or a recursive definition in a term that is wanted as bits. */
  public static LcException hasNoBits(Term name) {
    boolean isRecursive = name instanceof Reference;
    return LcException.program(
        "binary lambda calculus has no names, and '"
            + name.label()
            + (isRecursive ? "' is a recursive definition" : "' is a free variable"),
        isRecursive ? "write the recursion with Y or Z" : "bind it with a λ");
  }

  @Override
  @Nullable BigInteger whole(Term term) {
    if (term instanceof Abstraction || term instanceof Application) {
      return null;
    } else if (term instanceof Numeral numeral) {
      return ofNumeral(numeral.number(), inBits);
    } else if (term instanceof Variable variable) {
      return ofVariable(variable.index(), inBits);
    } else if (inBits) {
      throw hasNoBits(term);
    }
    return BigInteger.ONE;
  }

  /** The size of the Church numeral for a number, which need not be written out to be measured. */
  public static BigInteger ofNumeral(BigInteger number, boolean inBits) {
    BigInteger node = inBits ? BigInteger.TWO : BigInteger.ONE;
    // It has two λs and the variable x, and then an application and an f for each time.
    return number
        .multiply(node.add(ofVariable(1, inBits)))
        .add(node)
        .add(node)
        .add(ofVariable(0, inBits));
  }

  private static BigInteger ofVariable(int index, boolean inBits) {
    return inBits ? BigInteger.valueOf(index + 2L) : BigInteger.ONE;
  }

  @Override
  BigInteger abstracted(Abstraction term, BigInteger body) {
    return body.add(node);
  }

  @Override
  BigInteger applied(Application term, BigInteger function, BigInteger argument) {
    return function.add(argument).add(node);
  }
}
