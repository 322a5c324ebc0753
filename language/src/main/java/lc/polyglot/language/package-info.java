/** The language as Truffle knows it: its registration, and the nodes that run its sources. */
package lc.polyglot.language;
