package org.trufflececil.tests.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every program gives its results in the interpreter, with and without inlining. */
class ProgramsTest {
  @TestFactory
  Stream<DynamicTest> asWritten(@TempDir Path scratch) {
    return ProgramSuite.tests(ProgramSuite.programs(), InProcess.withOptions(Map.of()), scratch);
  }

  @TestFactory
  Stream<DynamicTest> withoutInlining(@TempDir Path scratch) {
    return ProgramSuite.tests(
        ProgramSuite.programs().filter(program -> program.use() != Program.Use.CHECK),
        InProcess.withOptions(Map.of("diesel.Inlining", "false")),
        scratch);
  }

  @TestFactory
  Stream<DynamicTest> forTheDebugger(@TempDir Path scratch) {
    return ProgramSuite.tests(
        ProgramSuite.programs().filter(program -> program.use() != Program.Use.CHECK),
        InProcess.withOptions(Map.of("diesel.Tools", "debug")),
        scratch);
  }

  @Test
  void everyPinHasItsProgram() {
    Set<Path> pins = new HashSet<>();
    Set<Path> owned = new HashSet<>();
    for (Path file : ProgramSuite.files()) {
      if (file.toString().matches(".*\\.(err|out)")) {
        pins.add(file);
      } else {
        owned.add(ProgramSuite.sibling(file, ".err"));
        owned.add(ProgramSuite.sibling(file, ".out"));
      }
    }
    pins.removeAll(owned);
    assertEquals(Set.of(), pins);
  }
}
