/** Lowered code: bodies of atoms, what is known of each, and the evaluator that runs them cold. */
package lc.runtime.firsttier;
