package org.trufflececil.tests.debugger;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.graalvm.shadowed.org.json.JSONObject;

/** A client of the Chrome DevTools Protocol. */
final class DevToolsClient implements WebSocket.Listener, AutoCloseable {
  private final Inbox inbox = new Inbox();
  private final StringBuilder partial = new StringBuilder();
  private final HttpClient http =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
  private final WebSocket socket;
  private int lastId;

  DevToolsClient(String address) {
    socket = http.newWebSocketBuilder().buildAsync(URI.create(address), this).join();
  }

  JSONObject call(String method, Map<String, Object> parameters) throws InterruptedException {
    Map<String, Object> request = Map.of("id", ++lastId, "method", method, "params", parameters);
    socket.sendText(new JSONObject(request).toString(), true).join();
    JSONObject response = inbox.take("id", lastId);
    assertFalse(response.has("error"), response::toString);
    return response.getJSONObject("result");
  }

  JSONObject call(String method) throws InterruptedException {
    return call(method, Map.of());
  }

  JSONObject event(String method) throws InterruptedException {
    return inbox.take("method", method).getJSONObject("params");
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean isLast) {
    partial.append(text);
    if (isLast) {
      inbox.add(partial.toString());
      partial.setLength(0);
    }
    return WebSocket.Listener.super.onText(from, text, isLast);
  }

  @Override
  public void close() {
    socket.abort();
    http.shutdownNow();
  }
}
