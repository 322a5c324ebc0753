/** The language as Truffle and other languages see it. */
package lc.polyglot;
