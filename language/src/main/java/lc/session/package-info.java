/** Runs statements as the settings say, on the engine or the stepper, and reports the results. */
package lc.session;
