/** Decides what runs each entry point: nodes, then bytecode, then Graal. */
package lc.compiler.tiers;
