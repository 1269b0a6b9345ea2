package org.trufflececil.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** Programs that call JavaScript and Python, and are called back. */
class OtherLanguagesTest {
  private static final Path FOLDER = Project.ROOT.resolve("tests/polyglot");

  @ParameterizedTest
  @ValueSource(strings = {"javascript.diesel", "python.cecil"})
  void printsWhatItExpects(String file) {
    StringBuilder expected = new StringBuilder();
    for (String line : Project.read(FOLDER.resolve(file)).lines().toList()) {
      int mark = line.indexOf("-- expect: ");
      if (mark >= 0) {
        expected.append(line.substring(mark + "-- expect: ".length())).append('\n');
      }
    }
    Outcome outcome = InProcess.run(new Launch(FOLDER, List.of("--polyglot", file), ""));
    assertEquals(expected.toString(), outcome.out() + outcome.err());
  }

  @Test
  void anUncaughtExceptionIsReportedWithBothPlaces() {
    String code = "polyglot_eval(\"js\", \"1;\\nthrow new RangeError('far')\")";
    Outcome outcome = InProcess.run(new Launch(FOLDER, List.of("--polyglot", "-e", code), ""));
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains(":1:1: error: uncaught RangeError: far"), outcome.err());
    assertTrue(outcome.err().contains("note: polyglot_eval:2:"), outcome.err());
  }
}
