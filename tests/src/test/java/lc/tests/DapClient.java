package lc.tests;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** An editor's end of the Debug Adapter Protocol. Events and responses come in any order. */
final class DapClient implements Closeable {
  private static final int PATIENCE_MILLIS = 60_000;

  private final Socket socket;
  private final Messages messages;
  private int sequence;

  DapClient(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(PATIENCE_MILLIS);
    messages = new Messages(socket.getInputStream(), socket.getOutputStream());
  }

  /** Sends a request and gives its response, which must be a success. */
  String request(String command, String arguments) throws IOException {
    String body =
        "{\"seq\":%d,\"type\":\"request\",\"command\":\"%s\",\"arguments\":%s}"
            .formatted(++sequence, command, arguments);
    messages.send(body);
    String response = messages.firstWith("request_seq", Integer.toString(sequence));
    if (!Messages.hasMember(response, "success", "true")) {
      throw new AssertionError(command + " failed: " + response);
    }
    return response;
  }

  /** The first event of this name, whether it has come already or not. */
  String event(String name) throws IOException {
    return messages.firstWith("event", '"' + name + '"');
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
