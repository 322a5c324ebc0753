/** What TeaVM has to be told, in order to compile the front end and the first tier. */
@NullMarked
package lc.playground.teavm;

import org.jspecify.annotations.NullMarked;
