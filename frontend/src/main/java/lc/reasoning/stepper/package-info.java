/** Textbook reduction by substitution, one β-step at a time. */
package lc.reasoning.stepper;
