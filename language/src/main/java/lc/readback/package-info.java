/**
 * Turns values back into what a user can read: terms, by normalisation by evaluation, and data such
 * as numbers, lists and streams of bytes.
 */
package lc.readback;
