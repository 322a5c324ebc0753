/**
 * The bytecode tier: writes the hot paths from a place as one JVM method in a hidden class, which
 * HotSpot's own compilers take on from there.
 */
package lc.compiler.bytecode;
