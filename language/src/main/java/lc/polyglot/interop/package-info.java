/** Values that cross to and from other languages, and the calls between them. */
package lc.polyglot.interop;
