package org.trufflececil.tests.programs;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;

/**
 * Makes a test of each program file. The system property {@code programs.filter} selects by path,
 * and {@code programs.pin} rewrites the {@code .err} and {@code .out} files.
 */
final class ProgramSuite {
  private static final Pattern PROGRAM = Pattern.compile(".*\\.(diesel|cecil|repl)");
  private static final Pattern FILTER = Pattern.compile(System.getProperty("programs.filter", ""));
  private static final boolean PIN = Boolean.getBoolean("programs.pin");

  private ProgramSuite() {}

  static List<Path> files() {
    return Stream.of("tests/programs", "docs/examples")
        .flatMap(folder -> Project.filesUnder(Project.ROOT.resolve(folder)).stream())
        .toList();
  }

  static Stream<Program> programs() {
    return files().stream()
        .filter(file -> PROGRAM.matcher(file.toString()).matches() && !isUnder(file, "parts"))
        .filter(ProgramSuite::isSelected)
        .map(file -> new Program(file, useOf(file)));
  }

  static boolean isSelected(Path file) {
    return FILTER.matcher(nameOf(file)).find();
  }

  static String nameOf(Path file) {
    return Project.ROOT.relativize(file).toString();
  }

  /** The file beside this one that has another ending. */
  static Path sibling(Path file, String ending) {
    return file.resolveSibling(file.getFileName().toString().replaceAll("\\.\\w+$", ending));
  }

  static Stream<DynamicTest> tests(Stream<Program> programs, Runner runner, Path scratch) {
    return programs.map(
        program ->
            DynamicTest.dynamicTest(
                nameOf(program.file()),
                program.file().toUri(),
                () -> {
                  Path own = Files.createTempDirectory(scratch, "run");
                  verifyNamed(program, runner.run(program.launch(), own));
                }));
  }

  /** Surefire numbers dynamic tests, so the message has to name the program. */
  private static void verifyNamed(Program program, Outcome outcome) throws IOException {
    try {
      verify(program, outcome);
    } catch (AssertionError failure) {
      throw new AssertionError(nameOf(program.file()) + ": " + failure.getMessage());
    }
  }

  static void verify(Program program, Outcome outcome) throws IOException {
    Path out = sibling(program.file(), ".out");
    program.verifyReports(outcome);
    if (Files.exists(out)) {
      verifyPin(out, outcome.out());
    } else {
      assertTrue(program.expectsSomething(), "the program expects nothing");
      program.verifyOutput(outcome);
    }
    verifyPin(sibling(program.file(), ".err"), outcome.err());
  }

  private static void verifyPin(Path pin, String actual) throws IOException {
    String pinned = Files.exists(pin) ? Project.read(pin) : "";
    if (pinned.equals(actual)) {
      return;
    }
    if (!PIN) {
      fail("%s has:\n%s\nbut the program wrote:\n%s".formatted(pin.getFileName(), pinned, actual));
    } else if (actual.isEmpty()) {
      Files.delete(pin);
    } else {
      Files.writeString(pin, actual);
    }
  }

  private static Program.Use useOf(Path file) {
    if (file.toString().endsWith(".repl")) {
      return Program.Use.REPL;
    }
    return isUnder(file, "check") ? Program.Use.CHECK : Program.Use.RUN;
  }

  private static boolean isUnder(Path file, String folder) {
    return nameOf(file).contains("/" + folder + "/");
  }
}
