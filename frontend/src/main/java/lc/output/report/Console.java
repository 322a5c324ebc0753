package lc.output.report;

import lc.syntax.notation.TextSink;

/** Where results and messages go. */
public interface Console extends TextSink {
  /** For a host, which takes results as values and is shown nothing. */
  Console SILENT =
      new Console() {
        @Override
        public void write(String text) {}

        @Override
        public void flush() {}

        @Override
        public void report(String lines) {}
      };

  /** Makes the results written so far visible. */
  void flush();

  /** Takes back what has been written of the current line, as far as it is not yet visible. */
  default void abandonLine() {}

  /** Shows whole lines that are not results. */
  void report(String lines);
}
