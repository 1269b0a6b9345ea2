package org.trufflececil.tests.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trufflececil.tests.debugger.Debuggee.evaluate;
import static org.trufflececil.tests.debugger.Debuggee.framesOf;
import static org.trufflececil.tests.debugger.Debuggee.scopesOf;
import static org.trufflececil.tests.debugger.Debuggee.variable;

import com.oracle.truffle.api.debug.DebugException;
import com.oracle.truffle.api.debug.DebugValue;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a paused frame shows, and what changing it does. */
class ScopesTest {
  private static final String NESTED =
      """
      module Shop {
          private let var stock := 10;
          public fun sell(count:int, note:string):void {
              let price := 5;
              let var total := 0;
              let report := { print_line([count, price, total, stock]); };
              [7].do(&(item:int){
                  for(1, 1, &(i:int){
                      let price := 6;
                      breakpoint();
                      let unborn := 0; }); });
              eval(report);
              let late := 0; }
      }
      Shop$sell(2, "unused");
      """;

  @Test
  void showsEveryVariableInSight() {
    try (Debuggee program = new Debuggee(NESTED)) {
      program.then(
          at -> {
            assertEquals(
                List.of(
                    "block: i=1 price=6",
                    "sell: item=7",
                    "sell: report=closure total=0 price=5 note=unused count=2",
                    "module Shop: stock=10"),
                scopesOf(at.getTopStackFrame()));
            assertEquals(
                List.of(
                    "sell: count=2 note=unused price=5 total=0 report=closure",
                    "module Shop: stock=10"),
                scopesOf(framesOf(at).get(1)));
            assertTrue(at.getTopStackFrame().getScope().getParent().isFunctionScope());
          });
      program.run();
    }
  }

  @Test
  void aChangeReachesEveryClosure() {
    try (Debuggee program = new Debuggee(NESTED)) {
      program.then(
          at -> {
            DebugValue one = at.getSession().createPrimitiveValue(1, null);
            variable(at.getTopStackFrame(), "count").set(one);
            variable(at.getTopStackFrame(), "total").set(one);
            variable(at.getTopStackFrame(), "stock").set(one);
            variable(framesOf(at).get(1), "price").set(at.getTopStackFrame().eval("'x'"));
          });
      assertEquals("i_vector{1, 'x', 1, 1}\n", program.run());
    }
  }

  @Test
  void theConsoleReadsAndAssignsInAnyFrame() {
    try (Debuggee program = new Debuggee(NESTED)) {
      program.then(
          at -> {
            assertEquals(
                "unused 23", evaluate(at, "note || \" \" || print_string(price + item + stock)"));
            evaluate(at, "let step := 3; [1, 2].do(&(n){ total := total + n * step; })");
            evaluate(at, "count := item; stock := i");
            assertEquals(5, framesOf(at).get(1).eval("price").asInt());
          });
      assertEquals("i_vector{7, 5, 9, 1}\n", program.run());
    }
  }

  @ParameterizedTest
  @CsvSource({"'1 +', expected", "unborn, unborn", "1 / 0, by zero", "^ 1, outside a method"})
  void aMistakeInTheConsoleCostsOnlyItsEntry(String code, String words) {
    try (Debuggee program = new Debuggee(NESTED)) {
      program.then(
          at -> {
            DebugException error = assertThrows(DebugException.class, () -> evaluate(at, code));
            assertFalse(error.isInternalError());
            assertTrue(String.valueOf(error.getMessage()).contains(words), error::toString);
          });
      assertEquals("i_vector{2, 5, 0, 10}\n", program.run());
    }
  }

  @Test
  void theConsoleReplacesAMethod() {
    try (Debuggee program =
        new Debuggee("fun f():int { 1 } print(f()); breakpoint(); print(f());")) {
      assertEquals("12", program.then(at -> evaluate(at, "fun f():int { 2 }")).run());
    }
  }

  @Test
  void theConsoleSpeaksCecilAndReachesLocalMethods() {
    String text =
        """
        object Point;
        field x(@Point);
        method outer(base) {
            method shifted(p@Point) { p.x + base }
            eval({ breakpoint(); }); }
        outer(10);
        """;
    try (Debuggee program = new Debuggee("cecil", text)) {
      program.then(at -> assertEquals("11", evaluate(at, "shifted(object isa Point { x := 1 })")));
      program.run();
    }
  }

  @Test
  void clausesShowTheirSubjects() {
    String text =
        """
        fun next(n:int):int (**
            ensure(result > old(n + 0)) **) {
            n + 1 }
        next(4);
        """;
    try (Debuggee program = new Debuggee(text)) {
      List<List<String>> scopes = new ArrayList<>();
      program.session().suspendNextExecution();
      program.always(
          at -> {
            scopes.add(scopesOf(at.getTopStackFrame()));
            at.prepareStepInto(1);
          });
      program.run();
      assertTrue(
          scopes.contains(List.of("postcondition of next: n=4 result=5 old(n + 0)=4")),
          scopes.toString());
    }
  }

  @Test
  void closuresOfALoopKeepTheirOwnCounters() {
    String text =
        """
        let all := new_array[dynamic]();
        for(1, 3, &(i){ all.add_last({ i }); });
        all.do(&(each){ print(eval(each)); });
        """;
    try (Debuggee program = new Debuggee(text)) {
      assertEquals("123", program.run());
    }
  }
}
