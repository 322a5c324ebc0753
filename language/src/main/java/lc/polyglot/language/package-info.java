/** The language as Truffle knows it: its registration, its options, and the state of a context. */
package lc.polyglot.language;
