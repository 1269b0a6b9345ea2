package org.trufflececil.tests.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trufflececil.tests.debugger.Inbox.each;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graalvm.shadowed.org.json.JSONArray;
import org.graalvm.shadowed.org.json.JSONObject;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A whole session of {@code --inspect}, over its WebSocket. */
class DevToolsTest {
  private static final String BODY =
      """
      method draw(c@Circle, p@Plotter) {
          let var drawn := 0;
          let many := new_m_vector[int](1000000, 7);
          [1, 2, 3].do(&(turn){
              drawn := drawn + turn;
              drawn; });
          drawn }
      print_line("é😀 " || draw(circle, plotter).print_string);
      1 / 0;
      """;

  private static final Map<String, String> DECLARATIONS =
      Map.of(
          "diesel",
          "class Circle; class Plotter; field radius(:Circle); fun draw(c, p);"
              + " let circle := new Circle { radius := 3 }; let plotter := new Plotter;\n",
          "cecil",
          "object Circle; object Plotter; field radius(@Circle);"
              + " let circle := object isa Circle { radius := 3 }; let plotter := Plotter;\n");

  @ParameterizedTest
  @ValueSource(strings = {"diesel", "cecil"})
  void debugsAProgram(String dialect, @TempDir Path folder) throws Exception {
    String text = DECLARATIONS.get(dialect) + BODY;
    Path file = Files.writeString(folder.resolve("draw." + dialect), text);
    try (Launched launched = new Launched(folder, List.of("--inspect=0", file.toString()))) {
      try (DevToolsClient client =
          new DevToolsClient(launched.announced("(ws://127\\.0\\.0\\.1:\\S+)\\s"))) {
        start(client, text);
        inspectPause(client, client.event("Debugger.paused"));
        client.call("Debugger.stepOver");
        assertEquals(6, client.event("Debugger.paused").query("/callFrames/0/location/lineNumber"));
        client.call("Debugger.setPauseOnExceptions", Map.of("state", "uncaught"));
        client.call("Debugger.resume");
        JSONObject failure = client.event("Debugger.paused");
        assertEquals("exception", failure.get("reason"));
        assertEquals(9, failure.query("/callFrames/0/location/lineNumber"));
        client.call("Debugger.resume");
      }
      assertEquals(1, launched.status());
      assertTrue(launched.out().contains("é😀 105\n"), launched.out());
      assertFalse(launched.err().contains("\tat "), launched.err());
    }
  }

  /** Lines count from 0 in this protocol. */
  private static void start(DevToolsClient client, String text) throws InterruptedException {
    client.call("Runtime.enable");
    client.call("Debugger.enable");
    client.call("Runtime.runIfWaitingForDebugger");
    JSONObject script = client.event("Debugger.scriptParsed");
    assertEquals(0, client.event("Debugger.paused").query("/callFrames/0/location/lineNumber"));
    JSONObject source =
        client.call("Debugger.getScriptSource", Map.of("scriptId", script.get("scriptId")));
    assertEquals(text, source.get("scriptSource"));
    JSONObject breakpoint =
        client.call(
            "Debugger.setBreakpointByUrl",
            Map.of("url", script.get("url"), "lineNumber", 5, "condition", "turn = 2"));
    assertEquals(5, breakpoint.query("/locations/0/lineNumber"));
    client.call("Debugger.resume");
  }

  private static void inspectPause(DevToolsClient client, JSONObject pause)
      throws InterruptedException {
    assertEquals(
        List.of("closure in draw(@Circle, @Plotter)", "draw(@Circle, @Plotter)", "top level"),
        each(pause.get("callFrames"), "/functionName"));
    JSONArray scopes = (JSONArray) pause.query("/callFrames/0/scopeChain");
    assertEquals(List.of("local", "closure", "global"), each(scopes, "/type"));
    JSONArray outer = propertiesOf(client, scopes.query("/1/object/objectId"));
    assertEquals(List.of("many", "drawn", "p", "c"), each(outer, "/name"));
    assertEquals(200, propertiesOf(client, outer.query("/0/value/objectId")).length());
    assertEquals("Circle {radius := 3}", outer.query("/3/value/description"));
    JSONArray fields = propertiesOf(client, outer.query("/3/value/objectId"));
    assertEquals(
        List.of("radius", 3), List.of(fields.query("/0/name"), fields.query("/0/value/value")));
    JSONArray globals = propertiesOf(client, scopes.query("/2/object/objectId"));
    assertTrue(each(globals, "/name").contains("circle"));

    Object frame = pause.query("/callFrames/0/callFrameId");
    Map<String, Object> hundred = Map.of("value", 100);
    client.call(
        "Debugger.setVariableValue",
        Map.of(
            "callFrameId", frame, "scopeNumber", 1, "variableName", "drawn", "newValue", hundred));
    JSONObject sum =
        client.call(
            "Debugger.evaluateOnCallFrame",
            Map.of("callFrameId", frame, "expression", "drawn + turn * c.radius"));
    assertEquals(106, sum.query("/result/value"));
  }

  private static JSONArray propertiesOf(DevToolsClient client, Object id)
      throws InterruptedException {
    return client.call("Runtime.getProperties", Map.of("objectId", id)).getJSONArray("result");
  }
}
