package lc.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import lc.syntax.parser.BlcLines;
import org.jspecify.annotations.Nullable;

/** The text of a file or of standard input, decoded as it is read. */
final class StreamedText implements BlcLines.Text, AutoCloseable {
  private final String name;
  private final InputStream in;
  private final Runnable beforeWaiting;
  private @Nullable Reader reader;

  /**
   * {@code beforeWaiting} runs before each read, as whoever writes the text may want answers first.
   */
  StreamedText(String name, InputStream in, Runnable beforeWaiting) {
    this.name = name;
    this.in = in;
    this.beforeWaiting = beforeWaiting;
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    beforeWaiting.run();
    try {
      if (reader == null) {
        reader = open();
      }
      return reader.read(buffer, offset, length);
    } catch (IOException e) {
      throw Inputs.unreadable(name, e);
    }
  }

  /**
   * Chooses the encoding by the first byte. 0xFE and 0xFF never occur in UTF-8, so they can only
   * begin the byte-order mark of UTF-16.
   */
  private Reader open() throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(in);
    int first = bytes.read();
    if (first >= 0) {
      bytes.unread(first);
    }
    return new InputStreamReader(bytes, first >= 0xFE ? StandardCharsets.UTF_16 : UTF_8);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw Inputs.unreadable(name, e);
    }
  }
}
