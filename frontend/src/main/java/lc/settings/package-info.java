/** What a user can ask for, and how that is written. */
package lc.settings;
