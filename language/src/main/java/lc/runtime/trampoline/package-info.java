/** The trampoline, which bounds the Java stack and minds the limits, and one context's state. */
package lc.runtime.trampoline;
