/** Finds which numbers closures stand for, so that they can be computed with directly. */
package lc.runtime.arithmetic;
