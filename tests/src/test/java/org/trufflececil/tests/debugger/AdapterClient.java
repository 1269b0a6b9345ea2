package org.trufflececil.tests.debugger;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.graalvm.shadowed.org.json.JSONObject;

/** A client of the Debug Adapter Protocol, which VS Code speaks. */
final class AdapterClient implements AutoCloseable {
  private final Inbox inbox = new Inbox();
  private final Socket socket;
  private int lastSequence;

  AdapterClient(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    InputStream in = new BufferedInputStream(socket.getInputStream());
    Thread.ofPlatform().daemon().start(new FutureTask<>(() -> receive(in)));
  }

  JSONObject call(String command, Map<String, Object> arguments) throws Exception {
    Map<String, Object> request =
        Map.of(
            "seq", ++lastSequence, "type", "request", "command", command, "arguments", arguments);
    String body = new JSONObject(request).toString();
    int length = body.getBytes(StandardCharsets.UTF_8).length;
    String message = "Content-Length: " + length + "\r\n\r\n" + body;
    socket.getOutputStream().write(message.getBytes(StandardCharsets.UTF_8));
    JSONObject response = inbox.take("request_seq", lastSequence);
    assertTrue(response.getBoolean("success"), response::toString);
    return response.optJSONObject("body", new JSONObject());
  }

  JSONObject event(String name) throws InterruptedException {
    return inbox.take("event", name).optJSONObject("body", new JSONObject());
  }

  /** Reads messages until the connection ends, and counts them. */
  private int receive(InputStream in) throws IOException {
    int count = 0;
    StringBuilder header = new StringBuilder();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (header.append((char) next).indexOf("\r\n\r\n") >= 0) {
        int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
        inbox.add(new String(in.readNBytes(length), StandardCharsets.UTF_8));
        header.setLength(0);
        count++;
      }
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
