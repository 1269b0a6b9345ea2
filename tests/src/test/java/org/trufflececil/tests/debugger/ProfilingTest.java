package org.trufflececil.tests.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** {@code --coverage} and {@code --cpusampler} report the program's own names and lines. */
class ProfilingTest {
  private static final String PARTLY_RUN =
      """
      let limit := 5;
      fun called(n:int):int {
          if(n > limit, {
              print_line("never"); });
          [1, 2].do(&(x:int){
              n + x; });
          ^ n }
      fun uncalled():int {
          eval({
              0 }) }
      do(10, &(i:int){ called(1); });
      """;

  /** Nearly all of the time is spent below the small method, which would run in place. */
  private static final String BUSY =
      """
      class Mill;
      fun grind(:Mill):int;
      method grind(@Mill):int { 3 ** 20000 }
      fun work():void {
          let start := clock_ns();
          while({ clock_ns() - start < 500000000 }, { grind(new Mill); }); }
      work();
      """;

  private final Path folder;

  ProfilingTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private String run(String text, String... flags) throws IOException {
    Files.writeString(folder.resolve("program.diesel"), text);
    List<String> words = new ArrayList<>(List.of(flags));
    words.add("program.diesel");
    Outcome outcome = InProcess.run(new Launch(folder, words, ""));
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.out();
  }

  @Test
  void coverageCountsEveryLineAndRoutine() throws IOException {
    Path report = folder.resolve("lcov.info");
    run(
        PARTLY_RUN,
        "--coverage",
        "--coverage.Count",
        "--coverage.Output=lcov",
        "--coverage.OutputFile=" + report);
    List<String> lines = Files.readAllLines(report);
    assertEquals(1, lines.stream().filter(line -> line.startsWith("SF:")).count());
    for (String expected :
        List.of(
            "FNDA:10,called",
            "FNDA:20,closure in called",
            "FNDA:0,uncalled",
            "FNDA:0,closure in uncalled",
            "DA:1,1",
            "DA:7,10",
            "DA:9,0",
            "DA:10,0")) {
      assertTrue(lines.contains(expected), expected + " is not among " + lines);
    }
  }

  @Test
  void coverageMarksAnArmThatDidNotRun() throws IOException {
    String report = run(PARTLY_RUN, "--coverage", "--coverage.Output=detailed");
    assertTrue(report.matches("(?s).*\n-[ !]* print_line\\(\"never.*"), report);
    assertTrue(report.matches("(?s).*\n\\+ * n \\+ x;.*"), report);
  }

  @Test
  void theSamplerSeesSmallMethodsAndNotTheLibrary() throws IOException {
    String report = run(BUSY, "--cpusampler", "--cpusampler.Period=2");
    List<String> rows = report.lines().filter(line -> line.contains(".diesel~")).toList();
    assertTrue(rows.getFirst().matches(" grind\\(@Mill\\) .*program.diesel~3:.*"), report);
    assertFalse(report.contains("library/"), report);
  }

  @Test
  void theFlameGraphHasTheProgramsNames() throws IOException {
    Path graph = folder.resolve("flames.svg");
    run(BUSY, "--cpusampler=flamegraph", "--cpusampler.OutputFile=" + graph);
    assertTrue(Files.readString(graph).contains("grind(@Mill)"));
  }
}
