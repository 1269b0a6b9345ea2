package org.trufflececil.tests.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.oracle.truffle.api.Truffle;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.SplittableRandom;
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
          // Truffle's notes on its own host interop would mix with the program's standard error.
          "log.engine.level", "OFF",
          "engine.CompileImmediately", "true",
          "engine.BackgroundCompilation", "false",
          "engine.CompilationFailureAction", "Throw",
          "compiler.TreatPerformanceWarningsAsErrors", "call,instanceof,store,frame_merge");

  /** Compiling takes seconds for each program, so a build takes a sample of them. */
  private static final int SAMPLE_SIZE =
      Boolean.getBoolean("programs.thorough")
          ? Integer.MAX_VALUE
          : Integer.getInteger("programs.compiled", 8);

  @Test
  void graalIsPresent() {
    assertEquals("GraalVM CE", Truffle.getRuntime().getName());
  }

  @TestFactory
  Stream<DynamicTest> compiled(@TempDir Path scratch) {
    Stream<Program> sample =
        ProgramSuite.programs()
            .filter(program -> program.use() != Program.Use.CHECK)
            .sorted(Comparator.comparingLong(CompiledProgramsTest::lot))
            .limit(SAMPLE_SIZE);
    return ProgramSuite.tests(sample, InProcess.withOptions(OPTIONS), scratch);
  }

  /** Each name draws its own lot, so that a new program leaves the rest of the sample as it was. */
  private static long lot(Program program) {
    return new SplittableRandom(ProgramSuite.nameOf(program.file()).hashCode()).nextLong();
  }
}
