package org.trufflececil.tests.debugger;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.graalvm.shadowed.org.json.JSONArray;
import org.graalvm.shadowed.org.json.JSONObject;

/** The messages that a server has sent. Each is taken once, in whatever order they are wanted. */
final class Inbox {
  private final BlockingQueue<JSONObject> arrived = new LinkedBlockingQueue<>();
  private final List<JSONObject> passedOver = new ArrayList<>();

  void add(String message) {
    arrived.add(new JSONObject(message));
  }

  /** Waits for the first message that has a value under a key. */
  JSONObject take(String key, Object value) throws InterruptedException {
    for (int index = 0; ; index++) {
      if (index == passedOver.size()) {
        JSONObject next = arrived.poll(Launched.PATIENCE_SECONDS, TimeUnit.SECONDS);
        assertNotNull(next, () -> "no " + key + " " + value + " among " + passedOver);
        passedOver.add(next);
      }
      if (value.equals(passedOver.get(index).opt(key))) {
        return passedOver.remove(index);
      }
    }
  }

  /** Of each object in an array, what a JSON pointer leads to. */
  static List<Object> each(Object array, String pointer) {
    JSONArray objects = (JSONArray) array;
    return IntStream.range(0, objects.length())
        .mapToObj(index -> objects.getJSONObject(index).optQuery(pointer))
        .toList();
  }
}
