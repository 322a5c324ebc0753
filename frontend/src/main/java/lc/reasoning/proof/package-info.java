/** Checks reductions that are written out step by step, as Elsa does, and explains wrong steps. */
package lc.reasoning.proof;
