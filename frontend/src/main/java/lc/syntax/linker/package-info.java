/** Gives names their meanings: definitions, imports and the prelude. */
package lc.syntax.linker;
