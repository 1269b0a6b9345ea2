package org.trufflececil.tests.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** Runs each benchmark once at its smallest size. A benchmark compares its own check value. */
class BenchmarksTest {
  private static final Path FOLDER = Project.ROOT.resolve("tests/benchmarks/diesel");

  @TestFactory
  Stream<DynamicTest> eachGivesItsCheckValue() {
    return programs().map(program -> dynamicTest(program, () -> assertRounds(1, diesel(program))));
  }

  @Test
  void roundsAndSizeAreArguments() {
    assertRounds(3, diesel("sieve.diesel", "3", "2"));
  }

  @Test
  void wrongResultFailsTheRun() {
    assertFails(
        "wrong result: 2 instead of 1",
        diesel("-e", "include \"parts/harness.diesel\"; measure_units(\"1\", { 2 });"));
  }

  @Test
  void sizeWithoutCheckValueFailsTheRun() {
    assertFails("no check value is known for size 7", diesel("nbody.diesel", "1", "7"));
  }

  private static Stream<String> programs() {
    List<String> programs =
        Project.filesUnder(FOLDER).stream()
            .map(FOLDER::relativize)
            .filter(file -> !file.startsWith("parts"))
            .map(Path::toString)
            .toList();
    assertTrue(programs.contains("richards.diesel"), "no benchmarks under " + FOLDER);
    return programs.stream();
  }

  private static Outcome diesel(String... words) {
    return InProcess.run(new Launch(FOLDER, List.of(words), ""));
  }

  private static void assertRounds(int rounds, Outcome outcome) {
    assertEquals(Outcome.success(outcome.out()), outcome);
    assertLinesMatch(
        Stream.iterate(1, n -> n + 1).limit(rounds).map(n -> "round " + n + ": \\d+ us, .+"),
        outcome.out().lines());
  }

  private static void assertFails(String words, Outcome outcome) {
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains(words), outcome.err());
  }
}
