package org.trufflececil.tests.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.management.ExecutionListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Instruments other than debuggers see each call and statement of hot code. */
class InstrumentsTest {
  @Test
  void aListenerSeesEveryCallOfAMethodThatRanInPlace() {
    try (Debuggee program =
        new Debuggee("fun one():int { 1 } fun run():void { for(1, 50, &(i){ one(); }) } run();")) {
      program.load();
      List<String> calls = new ArrayList<>();
      ExecutionListener.newBuilder()
          .roots(true)
          .rootNameFilter("one"::equals)
          .onEnter(event -> calls.add(event.getLocation().getCharacters().toString()))
          .attach(program.context().getEngine());
      program.evaluate("run()");
      assertEquals(Collections.nCopies(50, "fun one():int { 1 }"), calls);
    }
  }

  @Test
  @Timeout(60)
  void aStatementLimitEndsAnEmptyLoop() {
    ResourceLimits limits = ResourceLimits.newBuilder().statementLimit(10_000, null).build();
    Context context = Context.newBuilder("diesel").resourceLimits(limits).build();
    PolyglotException stop =
        assertThrows(PolyglotException.class, () -> context.eval("diesel", "loop({})"));
    assertTrue(stop.isResourceExhausted());
    context.close(true);
  }
}
