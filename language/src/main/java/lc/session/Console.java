package lc.session;

import lc.notation.TextSink;

/** Where results and messages go. */
public interface Console extends TextSink {
  /** Makes the results written so far visible. */
  void flush();

  /** Shows whole lines that are not results. */
  void report(String lines);
}
