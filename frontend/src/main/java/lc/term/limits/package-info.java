/** The limits on time and memory that every kind of long work obeys. */
package lc.term.limits;
