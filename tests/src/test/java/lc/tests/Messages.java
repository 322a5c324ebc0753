package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One end of a connection in the framing that LSP and DAP share. Messages come in any order. */
final class Messages {
  private final InputStream in;
  private final OutputStream out;
  private final List<String> received = new ArrayList<>();

  Messages(InputStream in, OutputStream out) {
    this.in = in;
    this.out = out;
  }

  void send(String json) throws IOException {
    String header = "Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n";
    out.write((header + json).getBytes(UTF_8));
    out.flush();
  }

  /** The first message that has this member, whether it has come already or not. */
  String firstWith(String key, String value) throws IOException {
    for (int i = 0; ; i++) {
      if (i == received.size()) {
        String header = Text.readUntil(in, "\r\n\r\n");
        int length = Integer.parseInt(Text.firstGroup("Content-Length: (\\d+)", header));
        received.add(new String(in.readNBytes(length), UTF_8));
      }
      if (hasMember(received.get(i), key, value)) {
        return received.get(i);
      }
    }
  }

  static boolean hasMember(String message, String key, String value) {
    return Pattern.compile(Pattern.quote("\"" + key + "\":" + value) + "[,}]")
        .matcher(message)
        .find();
  }
}
