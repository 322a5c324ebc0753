/** What an editor shows of a text: its problems, and what each name in it means. */
package lc.analysis;
