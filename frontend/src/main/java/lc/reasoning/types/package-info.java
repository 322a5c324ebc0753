/** Infers principal simple types, by unification on a graph. */
package lc.reasoning.types;
