/** Runs statements as the settings say, on the engine or on the stepper. */
package lc.session;
