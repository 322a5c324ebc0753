package lc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** An editor's end of the Debug Adapter Protocol. Events and responses come in any order. */
final class DapClient implements Closeable {
  private static final int PATIENCE_MILLIS = 60_000;

  private final Socket socket;
  private final List<String> received = new ArrayList<>();
  private int sequence;

  DapClient(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(PATIENCE_MILLIS);
  }

  /** Sends a request and gives its response, which must be a success. */
  String request(String command, String arguments) throws IOException {
    String body =
        "{\"seq\":%d,\"type\":\"request\",\"command\":\"%s\",\"arguments\":%s}"
            .formatted(++sequence, command, arguments);
    String header = "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n";
    socket.getOutputStream().write((header + body).getBytes(UTF_8));
    String response = messageWith("request_seq", Integer.toString(sequence));
    if (!hasMember(response, "success", "true")) {
      throw new AssertionError(command + " failed: " + received);
    }
    return response;
  }

  /** The first event of this name, whether it has come already or not. */
  String event(String name) throws IOException {
    return messageWith("event", '"' + name + '"');
  }

  private String messageWith(String key, String value) throws IOException {
    for (int i = 0; ; i++) {
      if (i == received.size()) {
        received.add(readMessage());
      }
      if (hasMember(received.get(i), key, value)) {
        return received.get(i);
      }
    }
  }

  private static boolean hasMember(String message, String key, String value) {
    return message.matches("(?s).*\"" + key + "\":" + value + "[,}].*");
  }

  private String readMessage() throws IOException {
    String header = Text.readUntil(socket.getInputStream(), "\r\n\r\n");
    int length = Integer.parseInt(Text.firstGroup("Content-Length: (\\d+)", header));
    return new String(socket.getInputStream().readNBytes(length), UTF_8);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
