package org.trufflececil.tests.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** What the limits let through must also run. */
class LargeProgramsTest {
  private static void assertPrints(int expected, String program, String... options) {
    Launch launch = new Launch(Project.ROOT, List.of(options), program);
    assertEquals(Outcome.success(expected + "\n"), InProcess.run(launch));
  }

  @ParameterizedTest
  @EnumSource
  void runs(LargeProgram program) {
    assertPrints(program.size(), program.text(program.size()));
  }

  @Test
  void theDeepestNestingRuns() {
    assertPrints(
        1, "print_line(" + "if(false, { 0 }, { ".repeat(249) + "1" + " })".repeat(249) + ");");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void recursionThroughIfGoesDeepInTheInterpreter(boolean inlines) {
    assertPrints(
        inlines ? 50_000 : 10_000,
        "fun depth(n) { if(n = 0, { 0 }, { 1 + depth(n - 1) }) } print_line(depth(%d));"
            .formatted(inlines ? 50_000 : 10_000),
        "--engine.Compilation=false",
        "--diesel.Inlining=" + inlines);
  }
}
