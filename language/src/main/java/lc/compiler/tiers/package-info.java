/** Decides what runs each entry point: nodes, and then bytecode or Graal. */
package lc.compiler.tiers;
