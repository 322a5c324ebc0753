/** Writes terms out. Text is streamed, and no depth of nesting needs Java stack. */
package lc.syntax.notation;
