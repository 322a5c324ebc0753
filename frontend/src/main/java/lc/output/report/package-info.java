/** Shows reductions and their results on a console. */
package lc.output.report;
