package org.trufflececil.tests.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.trufflececil.tests.debugger.Debuggee.evaluate;

import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.SuspendedEvent;
import java.util.ArrayList;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;

/** Objects and collections open in a debugger, and looking at them runs none of the program. */
class ValuesTest {
  private static final String NOISY =
      """
      class Noisy isa indexed[int];
      field stored(:Noisy):int;
      field lazy(:Noisy):int { print("default "); 2 }
      method length(@Noisy):int { print("length "); 1 }
      method print_string(@Noisy):string { print("print_string "); "noisy" }
      let noisy := new Noisy { stored := 1 };
      let nested := [noisy];
      breakpoint();
      """;

  private static final String BIG =
      """
      let vector := new_m_vector[int](1000000, 7);
      let set := new_hash_set[int]();
      let table := new_hash_table[int, int]();
      do(250, &(i:int){ set.add(i); table.store(i, i); });
      breakpoint();
      """;

  private static DebugValue global(SuspendedEvent at, String name) {
    return at.getSession().getTopScope("diesel").getDeclaredValue(name);
  }

  /** Reads all that a debugger would, down to the leaves. */
  private static String expand(DebugValue value) {
    List<DebugValue> parts = new ArrayList<>(value.isArray() ? value.getArray() : List.of());
    parts.addAll(value.getProperties() == null ? List.of() : value.getProperties());
    String shown = value.toDisplayString();
    return parts.isEmpty()
        ? shown
        : parts.stream().map(part -> part.getName() + "=" + expand(part)).toList().toString();
  }

  private static List<String> namesIn(DebugValue value) {
    return value.getProperties().stream().map(DebugValue::getName).toList();
  }

  @Test
  void lookingRunsNoCode() {
    try (Debuggee program = new Debuggee(NOISY)) {
      program.then(
          at ->
              assertEquals(
                  "[0=[stored=1, lazy=(default not computed yet)]]", expand(global(at, "nested"))));
      assertEquals("", program.run());
    }
  }

  @Test
  void theConsoleAndTheHostStillRunCode() {
    try (Debuggee program = new Debuggee(NOISY)) {
      program.then(
          at -> {
            assertEquals("2", evaluate(at, "noisy.lazy"));
            assertEquals("[stored=1, lazy=2]", expand(global(at, "noisy")));
          });
      assertEquals("default ", program.run());
      Value noisy = program.context().getBindings("diesel").getMember("noisy");
      assertEquals("noisy", noisy.toString());
      assertEquals(1, noisy.getArraySize());
    }
  }

  @Test
  void aVectorIsAWholeArrayUnlessPagesAreAskedFor() {
    try (Debuggee program = new Debuggee(BIG)) {
      program.then(at -> assertEquals(1_000_000, global(at, "vector").getArray().size())).run();
    }
  }

  @Test
  void collectionsOpenAPageAtATime() {
    Context.Builder paging = Context.newBuilder("diesel").option("diesel.DebuggerPages", "true");
    try (Debuggee program = new Debuggee("diesel", BIG, paging)) {
      program.then(
          at -> {
            DebugValue vector = global(at, "vector");
            assertEquals(100, vector.getArray().size());
            assertEquals(List.of("[100..9999]", "[10000..19999]"), namesIn(vector).subList(0, 2));
            DebugValue page =
                vector.getProperty("[990000..999999]").getProperty("[999900..999999]");
            assertEquals(7, page.getProperty("[999999]").asInt());

            DebugValue set = global(at, "set");
            assertEquals(
                List.of("[99]", "[100..199]", "[200..249]"), namesIn(set).subList(99, 102));
            assertEquals(249, set.getProperty("[200..249]").getProperty("[249]").asInt());

            DebugValue entry = global(at, "table").getProperty("[100..199]").getProperty("[150]");
            assertEquals("150: 150", entry.toDisplayString());
            assertEquals("[key=150, value=150]", expand(entry));
          });
      program.run();
      Value vector = program.context().getBindings("diesel").getMember("vector");
      assertEquals(1_000_000, vector.getArraySize());
    }
  }
}
