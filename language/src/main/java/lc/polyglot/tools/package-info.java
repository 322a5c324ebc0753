/** What debuggers, profilers and limits on statements need from the language. */
package lc.polyglot.tools;
