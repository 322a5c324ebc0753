/**
 * The intermediate representation: blocks of instructions over numbered slots. The specializer
 * writes it, and both nodes and bytecode are made from it.
 */
package lc.compiler.instructions;
