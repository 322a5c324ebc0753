/** The Truffle nodes: one kind for each instruction, with their values in frame slots. */
package lc.compiler.nodes;
