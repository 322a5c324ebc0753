/** Reads text, in each of the notations, into statements and terms. */
package lc.syntax.parser;
