package org.trufflececil.tests.programs;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Processes;
import org.trufflececil.tests.Project;

/** Every program gives its results on the native executable, in an empty environment. */
@Tag("native")
class NativeProgramsIT {
  @TestFactory
  Stream<DynamicTest> natively(@TempDir Path scratch) {
    return ProgramSuite.tests(
        ProgramSuite.programs().filter(program -> !needsJvm(program)),
        NativeProgramsIT::run,
        scratch);
  }

  /** Other languages and Java's classes are not in the executable. */
  private static boolean needsJvm(Program program) {
    return program.launch().words().contains("--polyglot")
        || Project.read(program.file()).contains("java_type(");
  }

  private static Outcome run(Launch launch, Path scratch) {
    ProcessBuilder builder =
        new ProcessBuilder(Project.NATIVE.resolve(launch.command()).toString());
    builder.command().addAll(launch.words());
    builder.environment().clear();
    builder.environment().put("SCRATCH", scratch.toString());
    return Processes.run(builder.directory(launch.directory().toFile()), launch.input());
  }
}
