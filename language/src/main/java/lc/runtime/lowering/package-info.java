/** Turns terms into flat code: one body for each abstraction and each nested application. */
package lc.runtime.lowering;
