/** The command line: options in, results and an exit status out. */
package lc.launcher;
