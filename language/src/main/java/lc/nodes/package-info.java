/**
 * The Truffle nodes. A root runs blocks of instructions, which keep their values in frame slots.
 */
package lc.nodes;
