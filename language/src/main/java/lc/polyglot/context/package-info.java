/** The state of one context: its options, its definitions and its limits. */
package lc.polyglot.context;
