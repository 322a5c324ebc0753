package lc.term.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The bytes of a source as they were saved, before any encoding is assumed. */
public final class SourceBytes {
  private static final int MAX_BYTES = 64 << 20;
  private static final String SAVE_AS_UTF8 = "save the file as UTF-8";

  private final String name;
  private final @Nullable String path;
  private final byte[] bytes;

  private SourceBytes(String name, @Nullable String path, byte[] bytes) {
    this.name = name;
    this.path = path;
    this.bytes = bytes;
  }

  /** Reads a stream to its end, or refuses it as soon as it is too long. */
  public static SourceBytes read(String name, @Nullable String path, InputStream in)
      throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    checkSize(name, bytes.length);
    return new SourceBytes(name, path, bytes);
  }

  public static void checkSize(String name, long size) {
    if (size > MAX_BYTES) {
      throw LcException.limit(name + " is larger than 64 MiB, the limit for a source", null);
    }
  }

  public String name() {
    return name;
  }

  public @Nullable String path() {
    return path;
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** Decodes UTF-8, or UTF-16 if a byte-order mark says so. */
  public SourceFile decode() {
    if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
      throw badEncoding("", "the encoding is UTF-32, which lc does not read");
    } else if (startsWith(0xFF, 0xFE)) {
      return decode(StandardCharsets.UTF_16LE, 2);
    } else if (startsWith(0xFE, 0xFF)) {
      return decode(StandardCharsets.UTF_16BE, 2);
    }
    return decode(UTF_8, startsWith(0xEF, 0xBB, 0xBF) ? 3 : 0);
  }

  private SourceFile decode(Charset charset, int skipped) {
    ByteBuffer in = ByteBuffer.wrap(bytes, skipped, bytes.length - skipped);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(in, out, true);
    String text = out.flip().toString();
    int nul = text.indexOf(0);
    if (nul >= 0) {
      throw badEncoding(
          text.substring(0, nul),
          "a NUL byte: this is a binary file, or its encoding is UTF-16 with no byte-order mark");
    } else if (result.isError()) {
      throw badEncoding(
          text,
          "the encoding is not valid %s (byte 0x%02X)".formatted(charset, bytes[in.position()]));
    }
    return new SourceFile(name, path, text);
  }

  private LcException badEncoding(String goodPart, String message) {
    SourceFile file = new SourceFile(name, path, goodPart + "\uFFFD");
    Span span = new Span(file, goodPart.length(), goodPart.length() + 1);
    return new LcException(LcException.Kind.SYNTAX, message, span, SAVE_AS_UTF8);
  }

  private boolean startsWith(int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
