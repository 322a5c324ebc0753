/** The interactive loop, on JLine. */
package lc.launcher.repl;
