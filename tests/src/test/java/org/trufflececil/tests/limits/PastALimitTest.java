package org.trufflececil.tests.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** Past a limit, the answer is one short error with a place. */
class PastALimitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          (                                  # 1000000 # deeper than the limit of 500
          f({                                # 1000000 # deeper than the limit of 500
          M$                                 # 1000000 # deeper than the limit of 500
          1+                                 # 1000000 # longer than the limit of 100000
          10 ** (10 ** 12);                  # 1       # an integer has at most
          1 << (1 << 40);                    # 1       # an integer has at most
          new_m_vector[int](2 ** 40, 0);     # 1       # a vector has at most
          new_array[int](2 ** 80, 0);        # 1       # a vector has at most
          new_m_vector[int](-1);             # 1       # negative length
          "ab".repeat(2 ** 40);              # 1       # a string has at most
          let var s := "a"; loop({ s := s || s; }); # 1 # a string has at most
          fun f() { f() + 1 } f();           # 1       # stack overflow
          """)
  void theErrorIsShort(String text, int copies, String words) {
    Outcome outcome = InProcess.run(new Launch(Project.ROOT, List.of("-"), text.repeat(copies)));
    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(outcome.err().matches("(?s)<stdin>:1:\\d+: error: .{0,600}"), outcome.err());
    assertTrue(outcome.err().contains(words), outcome.err());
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
