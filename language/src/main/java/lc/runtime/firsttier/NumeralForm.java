package lc.runtime.firsttier;

/**
 * The kinds of closure that arithmetic can see through. Each is a numeral if the values in its
 * fields are.
 */
public enum NumeralForm {
  LITERAL,
  // What the prelude's functions of these names give.
  SUCC,
  PRED,
  ADD,
  MUL,
  POW,
  SUB
}
