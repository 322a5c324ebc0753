/** Folds a normal form back into what a person would write: digits, lists, strings and names. */
package lc.output.reading;
