package org.trufflececil.tests.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** What the parser's limits let through must also run. */
class LargeSourcesTest {
  private static void assertPrints(String expected, String expression) {
    Launch launch = new Launch(Project.ROOT, List.of("-"), "print_line(" + expression + ");");
    assertEquals(new Outcome(0, expected + "\n", ""), InProcess.run(launch));
  }

  @Test
  void aLongSum() {
    assertPrints("5000", "1" + " + 1".repeat(4999));
  }

  @Test
  void aLongRunOfDots() {
    assertPrints("5000", "0" + ".succ".repeat(5000));
  }

  @Test
  void aLongVector() {
    assertPrints("100000", "[1" + ", 1".repeat(99_999) + "].sum");
  }

  @Test
  void theDeepestNesting() {
    assertPrints("1", "if(false, { 0 }, { ".repeat(249) + "1" + " })".repeat(249));
  }

  @Test
  void aBinaryFileGetsOneError(@TempDir Path folder) throws IOException {
    Files.write(
        folder.resolve("picture.diesel"),
        new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n', 0, 0, 0, 13});
    assertEquals(
        new Outcome(
            1,
            "",
            """
            picture.diesel:3:1: error: this is a binary file, not a program: it has a zero byte
                3 | \uFFFD\uFFFD\uFFFD
                  | ^
            """),
        InProcess.run(new Launch(folder, List.of("picture.diesel"), "")));
  }
}
