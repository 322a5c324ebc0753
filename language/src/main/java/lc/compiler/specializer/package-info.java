/**
 * Builds nodes for code as it is first reached, by running it on symbolic values. Calls of known
 * functions are inlined, and closures and thunks that never escape are never made.
 */
package lc.compiler.specializer;
