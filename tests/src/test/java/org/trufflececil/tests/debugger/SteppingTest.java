package org.trufflececil.tests.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trufflececil.tests.debugger.Debuggee.framesOf;
import static org.trufflececil.tests.debugger.Debuggee.scopesOf;
import static org.trufflececil.tests.debugger.Debuggee.stackOf;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.SuspensionFilter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trufflececil.tests.Project;

/** Steps go where a reader of the program expects, and never into the library. */
class SteppingTest {
  private static final String CALLS =
      """
      class Circle; class Plotter;
      fun draw(c:Circle, p:Plotter):int;
      method draw(c@Circle, p@Plotter):int {
          [1, 2].do(&(n:int){
              mark(n); });
          ^ 7 }
      fun mark(n:int):void {
          print(n); }
      draw(new Circle, new Plotter);
      print(0);
      """;

  private static List<Integer> stepOver(String dialect, String text) {
    try (Debuggee program = new Debuggee(dialect, text)) {
      program.session().suspendNextExecution();
      return program.linesOf(at -> at.prepareStepOver(1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"diesel", "cecil"})
  void overGoesThroughLoopBodiesAndArms(String dialect) {
    String text =
        """
        for(1, 2, &(i){
            if(i = 1, {
                print("a");
            }, {
                print("b");
            });
        });
        [1, 2].do(&(x){
            print(x);
            print(x);
        });
        try({
            error("oops");
        }, &(e){
            print("c");
        });
        print("end");
        """;
    assertEquals(List.of(1, 2, 3, 2, 5, 8, 9, 10, 9, 10, 12, 13, 15, 17), stepOver(dialect, text));
  }

  @Test
  void overSkipsCallsAndFunctionsOnOneLine() {
    String text =
        """
        fun twice(body:&():void):void { eval(body); eval(body) }
        let doubled := [1, 2].map(&(x){ 2 * x });
        let show := { print(1) };
        eval(show);
        twice({
            print(2); });
        print(3);
        """;
    assertEquals(List.of(2, 3, 4, 5, 7), stepOver("diesel", text));
  }

  @Test
  void intoVisitsOnlyTheProgram() {
    try (Debuggee program = new Debuggee(CALLS)) {
      program.session().suspendNextExecution();
      assertEquals(
          List.of(9, 4, 5, 8, 5, 5, 8, 5, 6, 9, 10), program.linesOf(at -> at.prepareStepInto(1)));
    }
  }

  @Test
  void outReturnsToTheCallerAndFramesNameTheirSpecializers() {
    try (Debuggee program = new Debuggee(CALLS)) {
      Breakpoint breakpoint = program.breakAt(8);
      List<String> stack =
          List.of(
              "mark:8",
              "closure in draw(@Circle, @Plotter):5",
              "draw(@Circle, @Plotter):4",
              "top level:9");
      program
          .then(
              at -> {
                assertEquals(stack, stackOf(at));
                breakpoint.dispose();
                at.prepareStepOut(1);
              })
          .then(
              at -> {
                assertEquals(stack.subList(1, 4), stackOf(at));
                at.prepareStepOut(1);
              })
          .then(
              at -> {
                assertEquals(List.of("top level:9"), stackOf(at));
                assertEquals(7, at.getReturnValue().asInt());
              });
      assertEquals("120", program.run());
    }
  }

  @Test
  void theLibraryIsEnteredOnRequest() {
    try (Debuggee program = new Debuggee("[1].sort;")) {
      program.context().initialize("diesel");
      program
          .session()
          .setSteppingFilter(SuspensionFilter.newBuilder().includeInternal(true).build());
      program.session().suspendNextExecution();
      program
          .then(at -> at.prepareStepInto(1))
          .then(
              at -> assertTrue(at.getSourceSection().getSource().getName().startsWith("library/")))
          .run();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"shapes.diesel", "shapes.cecil", "derivatives.diesel"})
  void everyStopHasAPlaceAndScopes(String file) {
    Path examples = Project.ROOT.resolve("docs/examples");
    String[] name = file.split("\\.", 2);
    try (Debuggee program = new Debuggee(name[1], Project.read(examples.resolve(file)))) {
      List<String> places = new ArrayList<>();
      program.session().suspendNextExecution();
      program.always(
          at -> {
            places.add(at.getSourceSection().getSource().getName());
            framesOf(at).forEach(frame -> assertFalse(scopesOf(frame).isEmpty()));
            at.prepareStepInto(1);
          });
      assertEquals(Project.read(examples.resolve(name[0] + ".out")), program.run());
      assertEquals(Set.of("program." + name[1]), Set.copyOf(places));
    }
  }
}
