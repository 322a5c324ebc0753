/** Lambda terms as immutable trees, and walks over them that need no Java stack. */
package lc.term;
