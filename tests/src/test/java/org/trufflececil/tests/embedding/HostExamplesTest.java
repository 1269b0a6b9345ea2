package org.trufflececil.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.CodeBlock;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/**
 * The manual's scripts, and its program that uses the classes of three languages, do what it shows.
 */
class HostExamplesTest {
  private static final Path FOLDER = Project.ROOT.resolve("docs/embedding");

  @ParameterizedTest
  @CsvSource({"js, shop.js", "python, shop.py"})
  void script(String language, String file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Context context =
        Context.newBuilder()
            .allowAllAccess(true)
            .currentWorkingDirectory(FOLDER)
            .out(out)
            .build()) {
      context.eval(Source.newBuilder(language, FOLDER.resolve(file).toFile()).build());
    }
    assertEquals(Project.read(FOLDER.resolve(file + ".out")), out.toString(StandardCharsets.UTF_8));
  }

  @Test
  void aMultimethodDispatchesOnTheClassesOfAllThree() {
    Outcome outcome = InProcess.run(new Launch(FOLDER, List.of("--polyglot", "dates.diesel"), ""));
    assertEquals(Project.read(FOLDER.resolve("dates.out")), outcome.out() + outcome.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"pricing.diesel", "dates.diesel"})
  void theCheckerAccepts(String file) {
    assertEquals("", InProcess.run(new Launch(FOLDER, List.of("--check", file), "")).err());
  }

  @Test
  void theManualQuotesTheFiles() {
    List<String> files = Project.filesUnder(FOLDER).stream().map(Project::read).toList();
    List<CodeBlock> quoted =
        CodeBlock.allIn(Project.ROOT.resolve("docs/embedding.md")).stream()
            .filter(block -> block.info().contains("quoted"))
            .toList();
    assertFalse(quoted.isEmpty());
    for (CodeBlock block : quoted) {
      assertTrue(
          files.stream().anyMatch(file -> unindented(file).contains(unindented(block.text()))),
          "line " + block.line());
    }
  }

  private static String unindented(String text) {
    return text.replaceAll("(?m)^ +", "");
  }
}
