package org.trufflececil.tests.check;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** The project's own Diesel code is fully typed, and checks clean. */
class TypedSourcesTest {
  private static final Path LIBRARY =
      Project.ROOT.resolve("language/src/main/resources/org/trufflececil/library");

  @Test
  void theLibrary() {
    assertClean(List.of(LIBRARY.resolve("prelude.diesel")), "--strict");
  }

  @Test
  void theBenchmarks() {
    assertClean(programsIn("tests/benchmarks/diesel", ".diesel"), "--strict");
  }

  @Test
  void theExamples() {
    assertClean(programsIn("docs/examples", ".diesel"), "--strict");
    assertClean(programsIn("docs/examples", ".cecil"));
  }

  /** Only what reaches a function or a foreign value by its name can have no better type. */
  @Test
  void theLibraryEscapesIntoDynamicOnlyForReflection() {
    List<String> escapes =
        Project.filesUnder(LIBRARY).stream()
            .filter(file -> !file.toString().matches(".*(polyglot|foreign_collections)\\.diesel"))
            .flatMap(file -> Project.read(file).lines())
            .filter(line -> line.replaceAll("--.*", "").matches(".*\\bdynamic\\b.*"))
            .filter(line -> !line.matches(".*fun (perform|send_by_name).*"))
            .toList();
    assertEquals(List.of(), escapes);
  }

  private static List<Path> programsIn(String folder, String ending) {
    List<Path> programs =
        Project.filesUnder(Project.ROOT.resolve(folder)).stream()
            .filter(file -> file.toString().endsWith(ending))
            .filter(file -> !requireNonNull(file.getParent()).endsWith("parts"))
            .toList();
    assertFalse(programs.isEmpty(), folder);
    return programs;
  }

  private static void assertClean(List<Path> files, String... options) {
    List<String> words = new ArrayList<>(List.of(options));
    words.add("--check");
    files.forEach(file -> words.add(Project.ROOT.relativize(file).toString()));
    assertEquals(Outcome.success(""), InProcess.run(new Launch(Project.ROOT, words, "")));
  }
}
