package org.trufflececil.tests.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.oracle.truffle.api.Truffle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * The programs give the same results when Graal compiles everything that they call. A compilation
 * that fails, or that leaves a call which partial evaluation should have removed, fails the test.
 */
class CompiledProgramsTest {
  private static final Map<String, String> OPTIONS =
      Map.of(
          "engine.CompileImmediately", "true",
          "engine.BackgroundCompilation", "false",
          "engine.CompilationFailureAction", "Throw",
          "compiler.TreatPerformanceWarningsAsErrors", "call,instanceof,store,frame_merge");

  /** Compiling is slow, so only the thorough build takes every program. */
  private static final int SAMPLE_SIZE =
      Boolean.getBoolean("programs.thorough") ? Integer.MAX_VALUE : 12;

  private static final long SEED = 1992;

  @Test
  void graalIsPresent() {
    assertEquals("GraalVM CE", Truffle.getRuntime().getName());
  }

  @TestFactory
  Stream<DynamicTest> compiled(@TempDir Path scratch) {
    List<Program> programs =
        ProgramSuite.programs()
            .filter(program -> program.use() != Program.Use.CHECK)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(programs, new Random(SEED));
    return ProgramSuite.tests(
        programs.stream().limit(SAMPLE_SIZE), InProcess.withOptions(OPTIONS), scratch);
  }
}
