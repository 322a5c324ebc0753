/** What running code works with: values, their code, and the machine that bounds the stack. */
package lc.runtime;
