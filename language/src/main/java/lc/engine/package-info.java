/** Evaluates terms on compiled code, and turns the values into terms, truths and data. */
package lc.engine;
