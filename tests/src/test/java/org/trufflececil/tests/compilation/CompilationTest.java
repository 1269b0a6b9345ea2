package org.trufflececil.tests.compilation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompilationTest {
  private static final String SHAPES =
      """
      abstract class Shape;
      class Circle isa Shape;
      class Square isa Shape;
      fun meet(:Shape, :Shape):int { 1 }
      method meet(@Circle, @Square):int { 10 }
      method meet(@Square, @Shape):int { 100 }
      let shapes := [new Circle, new Square];
      fun round():int {
          let var total := 0;
          shapes.do(&(a){ shapes.do(&(b){ total := total + meet(a, b); }); });
          total
      }
      """;

  /** The subject is too big to run in place, so it is compiled as a root of its own. */
  private static final String REPEAT =
      """
      fun subject():int {
          let var last := 0;
          do(3, &(i){ if(i >= 0 & { i < 3 }, { last := round(); }); });
          last
      }
      fun repeated(times:int):int { do(times, &(i){ subject(); }); subject() }
      """;

  private final TracedContext context = new TracedContext();

  @AfterEach
  void close() {
    context.close();
  }

  @Test
  void multimethodsReachTheLastTierWithNoCallLeft() {
    assertEquals(211, context.eval(SHAPES + REPEAT + "repeated(12000)").asInt());
    assertNoCallLeftIn(" subject ");
  }

  @Test
  void predicateDispatchReachesTheLastTierWithNoCallLeft() {
    String program =
        """
        class Tank;
        var field level(:Tank):int { 0 }
        predicate Empty isa Tank when Tank.level = 0;
        predicate Full isa Tank when Tank.level = 2;
        fun step(t:Tank):int { t.level := t.level + 1; 1 }
        method step(t@Empty):int { t.level := 1; 10 }
        method step(t@Full):int { t.level := 0; 100 }
        let tank := new Tank;
        fun round():int { tank.step + tank.step + tank.step }
        """;
    assertEquals(111, context.eval(program + REPEAT + "repeated(12000)").asInt());
    assertNoCallLeftIn(" subject ");
  }

  /** Each further test of a chain is a comparison, and neither a closure nor a call. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 8})
  void chainsOfIfLeaveNoCall(int depth) {
    String chain = "1";
    for (int link = 1; link <= depth; link++) {
      chain = "if(turn %% 9 = %d, { 1 }, { %s })".formatted(link, chain);
    }
    String program = "let var turn := 0; fun round():int { turn := turn + 1; " + chain + " }";
    assertEquals(1, context.eval(program + REPEAT + "repeated(12000)").asInt());
    assertNoCallLeftIn(" subject ");
  }

  @Test
  void longLoopIsReplacedOnTheStack() {
    String program = "let var n := 0; while({ n < 300000 }, { n := n + 1; }); n";
    assertEquals(300000, context.eval(program).asInt());
    assertFalse(context.events("done", "<OSR>").isEmpty(), context::trace);
  }

  @Test
  void methodAddedToHotCodeTakesEffectAndIsCompiledAgain() {
    context.eval(SHAPES + REPEAT + "repeated(12000)");
    int compilations = context.events("done", " subject ").size();
    context.eval("method meet(@Circle, @Circle):int { 1000 }");
    assertEquals(1210, context.eval("repeated(12000)").asInt());
    assertTrue(context.events("done", " subject ").size() > compilations, context::trace);
  }

  @Test
  void operatorRedefinedUnderHotCodeTakesEffect() {
    context.eval("fun round():int { 6 * 7 }" + REPEAT + "repeated(12000)");
    context.eval("method *(@int, @int):int { 13 }");
    assertEquals(13, context.eval("repeated(12000)").asInt());
  }

  /** Each of these leaves a fast path in every round, which must not deoptimize in every round. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(max_int + 1) - max_int",
        "try({ [1]!5 }, &(e){ 1 })",
        "let v := new_m_vector[any](2, 0); v!0 := \"text\"; v!1 + 1",
        "let var n := 0; let later := { n := n + 1; }; [later].do(&(c){ eval(c); }); n",
        "[0, 0.5d, 'c', \"s\", true, void, [1], { 1 }, 1.5, nil[int]].count(&(x){ x = 0 })"
      })
  void slowPathsSettle(String body) {
    context.eval("fun round():int { " + body + " }" + REPEAT + "repeated(12000)");
    int deoptimizations = context.events("deopt", " subject ").size();
    assertEquals(1, context.eval("repeated(5000)").asInt());
    context.lastTierOf(" subject ");
    assertEquals(deoptimizations, context.events("deopt", " subject ").size(), context::trace);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let var sum := 0; do(n, &(i){ sum := sum + max(i * i % 1001, 500); }); sum",
        "let var sum := 0.5d; for(1, n, &(i){ sum := sum + sqrt(i.as_double_float); }); sum",
        "let var sum := 0; count_to(n, &(i){ unless(i.is_even, { sum := sum + i; }); }); sum"
      })
  void loopsOverNumbersAllocateNothing(String body) {
    context.eval(
        """
        fun unless(test, body) { if(test, { }, body) }
        fun count_to(n, body) { let var i := 0; while({ i < n }, { eval(body, i); i := i + 1; }) }
        fun work(n:int) { %s }
        """
            .formatted(body));
    for (int turn = 0; turn < 5; turn++) {
      context.eval("work(50000)");
    }
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    context.eval("work(2000000)");
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    // Evaluating the text takes some thousands; a box in each turn would take tens of millions.
    assertTrue(bytes < 1_000_000, () -> bytes + " bytes\n" + context.trace());
  }

  private void assertNoCallLeftIn(String root) {
    String compilation = context.lastTierOf(root);
    assertTrue(compilation.matches(".*Inlined +\\d+Y +0N.*"), compilation);
  }
}
