package org.trufflececil.tests.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.trufflececil.tests.debugger.Debuggee.evaluate;
import static org.trufflececil.tests.debugger.Debuggee.lineOf;
import static org.trufflececil.tests.debugger.Debuggee.stackOf;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.SuspendedEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the program stops, and why. */
class BreakpointsTest {
  private static final String DIESEL =
      """
      class Box;
      field size(b:Box):int {
          3 }
      predicate Big isa Box when
          Box.size > 2;
      fun grade(b:Box):int (**
          require(b.size > 0) **) {
          0 }
      method grade(b@Big):int {
          let var sum := resend;
          while({ sum < 1 }, {
              sum := sum + 1; });
          for(1, 1, &(i:int){
              if(i = 1, {
                  sum := sum + i; }); });
          [1].do(&(x:int){
              sum := sum + x; });
          let later := {
              ^ sum };
          eval(later) }
      module M {
          let one := 1;
      }
      grade(new Box);
      """;

  private static final String CECIL =
      """
      object Box;
      method outer(n) {
          let start := n;
          method inner(k) { k + start }
          predicate Big isa Box when start > 0;
          method size(@Big) { 9 }
          field tag(@Box) := start;
          inner(Box.size + Box.tag) }
      outer(1);
      """;

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 7, 8, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 24})
  void stopsOnEachLineOfDiesel(int line) {
    assertStopsAt(line, new Debuggee("diesel", DIESEL));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 7, 8, 9})
  void stopsOnEachLineOfCecil(int line) {
    assertStopsAt(line, new Debuggee("cecil", CECIL));
  }

  private static void assertStopsAt(int line, Debuggee program) {
    try (program) {
      program.breakAt(line);
      assertEquals(Set.of(line), Set.copyOf(program.linesOf(SuspendedEvent::prepareContinue)));
    }
  }

  @Test
  void aLocalMethodsLineStopsInTheMethod() {
    try (Debuggee program = new Debuggee("cecil", CECIL)) {
      program.breakAt(4);
      program.then(at -> assertEquals(List.of("inner:4", "outer:8", "top level:9"), stackOf(at)));
      program.run();
    }
  }

  @Test
  void resolvesInCodeThatNeverRuns() {
    String text =
        """
        fun unused():void {
            eval({
                print_line("never"); }); }
        print_line("ran");
        """;
    try (Debuggee program = new Debuggee(text)) {
      List<Integer> resolved = new ArrayList<>();
      program
          .session()
          .install(
              Breakpoint.newBuilder(program.uri())
                  .lineIs(3)
                  .resolveListener((breakpoint, place) -> resolved.add(place.getStartLine()))
                  .build());
      assertEquals("ran\n", program.run());
      assertEquals(List.of(3), resolved);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"diesel", "cecil"})
  void aConditionSeesTheFrame(String dialect) {
    String text =
        """
        let limit := 3;
        [1, 2, 3, 4, 5].do(&(n){
            let twice := 2 * n;
            print(n); });
        """;
    try (Debuggee program = new Debuggee(dialect, text)) {
      program.breakAt(4).setCondition("n > limit & { twice < 10 }");
      assertEquals("12345", program.then(at -> assertEquals("4", evaluate(at, "n"))).run());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"diesel", "cecil"})
  void theBreakpointFunctionStopsInItsCaller(String dialect) {
    try (Debuggee program = new Debuggee(dialect, "print(1);\nbreakpoint();\nprint(2);")) {
      assertEquals("12", program.load());
      program.then(at -> assertEquals(List.of("top level:2"), stackOf(at)));
      assertEquals("12", program.run());
    }
  }

  @Test
  void aProgramsOwnBreakpointFunctionDoesNotStop() {
    try (Debuggee program = new Debuggee("fun breakpoint():void { print(1) } breakpoint();")) {
      assertEquals("1", program.run());
    }
  }

  @ParameterizedTest
  @CsvSource({"true, true, '[1, 2, 4, 5, 7]'", "true, false, '[1, 2, 4, 5]'", "false, true, '[7]'"})
  void tellsCaughtExceptionsFromUncaught(boolean caught, boolean uncaught, String lines) {
    String text =
        """
        try({ 1 / 0 }, &(e@division_by_zero){ 0 });
        try({ try({ error("outer") }, &(e@io_error){ 0 }) }, &(e){ 0 });
        try({
            try({ [1]!5 },
                &(e){ error("from a handler") }) }, &(e@plain_error){ 0 });
        try({
            error("unwanted") }, &(e@io_error){ 0 });
        """;
    assertEquals(lines, exceptionLines(text, caught, uncaught).toString());
  }

  @Test
  void aHandlerDoesNotCatchItsOwnException() {
    String text = "try({ 1 / 0 },\n&(e){ error(\"unwanted\") });";
    assertEquals(List.of(2), exceptionLines(text, false, true));
  }

  @Test
  void aCaughtJavaExceptionIsNotUncaught() {
    String text =
        "try({ invoke(java_type(\"java.lang.Long\"), \"decode\", [\"x\"]) }, &(e@foreign_exception){ print(1) });";
    Context.Builder withJava = Context.newBuilder("diesel").allowAllAccess(true);
    try (Debuggee program = new Debuggee("diesel", text, withJava)) {
      program.session().install(Breakpoint.newExceptionBuilder(false, true).build());
      assertEquals("1", program.run());
    }
  }

  private static List<Integer> exceptionLines(String text, boolean caught, boolean uncaught) {
    try (Debuggee program = new Debuggee(text)) {
      List<Integer> lines = new ArrayList<>();
      program.session().install(Breakpoint.newExceptionBuilder(caught, uncaught).build());
      program.always(at -> lines.add(lineOf(at)));
      assertEquals("unwanted", assertThrows(PolyglotException.class, program::run).getMessage());
      return lines;
    }
  }
}
