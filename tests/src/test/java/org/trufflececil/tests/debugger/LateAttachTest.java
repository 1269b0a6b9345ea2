package org.trufflececil.tests.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.trufflececil.tests.debugger.Debuggee.evaluate;
import static org.trufflececil.tests.debugger.Debuggee.framesOf;
import static org.trufflececil.tests.debugger.Debuggee.scopesOf;
import static org.trufflececil.tests.debugger.Debuggee.stackOf;
import static org.trufflececil.tests.debugger.Debuggee.variable;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.debug.DebugStackFrame;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;

/** A debugger that attaches after the code has run, and has been inlined and compiled. */
class LateAttachTest {
  private static final String HOT =
      """
      fun add(a:int, b:int):int {
          a + b }
      fun sum(v:vector[int], unused:int):int {
          let var total := 0;
          v.do(&(x:int){
              total := add(total, x); });
          total }
      fun cold():int {
          42 }
      fun adder(k:int, unused:int):&(int):int { &(n:int){
          n + k } }
      let old := adder(1, 0);
      for(1, 300, &(i:int){ sum([1, 2, 3], 0); eval(old, i); });
      """;

  private static Context.Builder compilingEarly() {
    Context.Builder builder = Context.newBuilder("diesel");
    if (!Truffle.getRuntime().getName().equals("Interpreted")) {
      builder
          .allowExperimentalOptions(true)
          .option("engine.BackgroundCompilation", "false")
          .option("engine.CompileOnly", "sum")
          .option("engine.FirstTierCompilationThreshold", "100");
    }
    return builder;
  }

  @Test
  void stopsInCodeThatRanInPlace() {
    try (Debuggee program = new Debuggee("diesel", HOT, compilingEarly())) {
      program.load();
      program.breakAt(2);
      program.then(
          at -> {
            assertEquals(List.of("add:2", "closure in sum:6", "sum:5", "top level:1"), stackOf(at));
            assertEquals(9, framesOf(at).get(1).eval("unused").asInt());
            evaluate(at, "a := 100");
          });
      assertEquals("105", program.evaluate("print(sum([5], 9))"));
    }
  }

  @Test
  void breakpointsComeAndGoOnAThreadOutsideTheContext() {
    try (Debuggee program = new Debuggee(HOT)) {
      program.load();
      CompletableFuture.runAsync(
              () -> {
                program.breakAt(2).dispose();
                program.breakAt(9);
              })
          .join();
      program.then(at -> assertEquals("cold:9", stackOf(at).getFirst()));
      assertEquals("43", program.evaluate("print(add(1, cold()))"));
    }
  }

  @Test
  void anOlderClosureShowsWhatItCaptured() {
    try (Debuggee program = new Debuggee(HOT)) {
      program.load();
      program.breakAt(11);
      program.then(
          at -> assertEquals(List.of("adder: n=2", "adder: k=1"), scopesOf(at.getTopStackFrame())));
      assertEquals("3", program.evaluate("print(eval(old, 2))"));
    }
  }

  @Test
  void pausesAndChangesALoopThatIsRunning() {
    String text =
        """
        fun step(n:int):int { n + 1 }
        fun spin(label:string):string {
            let var turns := 0;
            let var goes_on := true;
            while({ goes_on & { turns < 2000 } }, {
                turns := step(turns);
                if(turns = 1000, { print_line("hot"); stdout.flush; }); });
            label }
        print(spin("old"));
        """;
    try (Debuggee program = new Debuggee(text)) {
      program.then(
          at -> {
            DebugStackFrame caller = framesOf(at).get(1);
            assertEquals(List.of("step:1", "spin:6", "top level:9"), stackOf(at));
            assertEquals(1000, variable(caller, "turns").asLong());
            caller.eval("goes_on := false; label := \"new\"");
          });
      program.onOutput(() -> program.breakAt(1));
      assertEquals("hot\nnew", program.load());
    }
  }

  @Test
  void aCallThatIsRunningInPlaceSharesItsCallersFrameUntilItReturns() {
    String text =
        """
        fun step(n:int):int {
            if(n = 1000, { print_line("hot"); stdout.flush; });
            n + 1 }
        fun spin():int {
            let var turns := 0;
            while({ turns < 1002 }, { turns := step(turns); });
            turns }
        print(spin());
        """;
    try (Debuggee program = new Debuggee(text)) {
      program.then(
          at -> {
            assertEquals(List.of("spin:3", "top level:8"), stackOf(at));
            assertEquals(List.of("step: n=1000"), scopesOf(at.getTopStackFrame()));
            assertEquals("2000", evaluate(at, "2 * n"));
          });
      program.then(at -> assertEquals(List.of("step:3", "spin:6", "top level:8"), stackOf(at)));
      program.onOutput(() -> program.breakAt(3));
      assertEquals("hot\n1002", program.load());
    }
  }
}
