/** What running code works with: values, their info tables, and the calling convention. */
package lc.runtime.values;
