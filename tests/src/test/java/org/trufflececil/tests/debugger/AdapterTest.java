package org.trufflececil.tests.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trufflececil.tests.debugger.Inbox.each;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graalvm.shadowed.org.json.JSONArray;
import org.graalvm.shadowed.org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trufflececil.tests.Project;

/** A whole session of {@code --dap}, with a breakpoint in an included file of the other dialect. */
class AdapterTest {
  private static final String PART =
      """
      object Box;
      field size(@Box) := (print("default "); 1);
      method weigh(box@Box, unit) {
          let weight := 2 * unit;
          weight }
      """;

  @Test
  void debugsAProgram(@TempDir Path folder) throws Exception {
    Path part = Files.writeString(folder.resolve("box.cecil"), PART);
    Path main =
        Files.writeString(
            folder.resolve("main.diesel"), "include \"box.cecil\";\nprint_line(weigh(Box, 5));\n");
    try (Launched launched = new Launched(folder, wordsOfTheEditorsTask(main))) {
      int port = Integer.parseInt(launched.announced("listening on \\S*127\\.0\\.0\\.1:(\\d+)\\s"));
      try (AdapterClient client = new AdapterClient(port)) {
        client.call("initialize", Map.of("adapterID", "diesel", "pathFormat", "path"));
        client.call("attach", Map.of());
        client.call(
            "setBreakpoints",
            Map.of(
                "source", Map.of("path", part.toString()),
                "breakpoints", List.of(Map.of("line", 5))));
        client.call("configurationDone", Map.of());
        JSONObject stop = client.event("stopped");
        assertEquals("breakpoint", stop.get("reason"));
        Map<String, Object> thread = Map.of("threadId", stop.get("threadId"));
        inspectPause(client, client.call("stackTrace", thread).getJSONArray("stackFrames"));
        client.call("continue", thread);
        client.event("terminated");
      }
      assertEquals(0, launched.status());
      assertTrue(launched.out().endsWith("\n11\n"), launched.out());
    }
  }

  /** What VS Code would run, but on a free port in place of the one that it attaches to. */
  private static List<String> wordsOfTheEditorsTask(Path file) {
    Path workspace = Project.ROOT.resolve("editors/vscode/workspace");
    JSONObject launch = new JSONObject(Project.read(workspace.resolve("launch.json")));
    JSONObject tasks = new JSONObject(Project.read(workspace.resolve("tasks.json")));
    assertEquals(tasks.query("/tasks/0/label"), launch.query("/configurations/0/preLaunchTask"));
    List<Object> words = ((JSONArray) tasks.query("/tasks/0/args")).toList();
    assertEquals("--dap=" + launch.query("/configurations/0/debugServer"), words.set(0, "--dap=0"));
    return words.stream().map(word -> word.toString().replace("${file}", file.toString())).toList();
  }

  private static void inspectPause(AdapterClient client, JSONArray frames) throws Exception {
    assertEquals(List.of("weigh(@Box, any)", "top level"), each(frames, "/name"));
    assertEquals(List.of(5, 2), each(frames, "/line"));
    Object frame = frames.query("/0/id");
    JSONArray scopes = client.call("scopes", Map.of("frameId", frame)).getJSONArray("scopes");
    assertEquals(List.of("Local", "Global"), each(scopes, "/name"));
    Object local = scopes.query("/0/variablesReference");
    JSONArray variables = variablesOf(client, local);
    assertEquals(List.of("box", "unit", "weight"), each(variables, "/name"));
    assertEquals(
        List.of("(default not computed yet)"),
        each(variablesOf(client, variables.query("/0/variablesReference")), "/value"));
    client.call(
        "setVariable",
        Map.of("variablesReference", local, "name", "weight", "value", "weight + 1"));
    JSONObject value = client.call("evaluate", Map.of("frameId", frame, "expression", "weight"));
    assertEquals("11", value.get("result"));
  }

  private static JSONArray variablesOf(AdapterClient client, Object reference) throws Exception {
    return client
        .call("variables", Map.of("variablesReference", reference))
        .getJSONArray("variables");
  }
}
