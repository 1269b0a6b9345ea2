package org.trufflececil.tests.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Processes;
import org.trufflececil.tests.Project;

@Tag("native")
class NativeExecutableIT extends ExecutableContract {
  @Override
  Path commands() {
    return Project.NATIVE;
  }

  @Test
  void aCopyRunsInAnEmptyEnvironment(@TempDir Path folder) {
    assertEquals(0, Processes.run(folder, "cp", "-R", commands().toString(), "é copy").status());
    ProcessBuilder builder =
        command(folder.resolve("é copy/diesel"), "-e", "print_line(clock_ns() <= clock_ns())");
    builder.environment().clear();
    assertEquals(Outcome.success("true\n"), Processes.run(builder, ""));
  }

  @Test
  void theCheckoutsScriptsRunIt() {
    Outcome outcome = Processes.run(Project.ROOT, "./cecil", "--native", "--version");
    assertTrue(outcome.out().endsWith(", native)\n"), outcome.toString());
  }

  @Test
  void aJavaClassSaysToUseTheJvm() {
    Outcome outcome = Processes.run(diesel(), "java_type(\"java.util.ArrayList\");");
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("use the JVM launcher"), outcome.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--polyglot", "--vm.cp=lib"})
  void flagsForTheJvmSaySo(String flag) {
    String message =
        "diesel: error: the native executable does not support %s; use the JVM launcher\n";
    assertEquals(
        new Outcome(2, "", message.formatted(flag)), Processes.run(diesel(flag, "-e", "1"), ""));
  }
}
