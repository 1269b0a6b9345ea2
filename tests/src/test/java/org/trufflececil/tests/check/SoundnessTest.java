package org.trufflececil.tests.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** A fully typed program that checks clean never meets a failed lookup. */
class SoundnessTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 6);
  private static final String FILE = "random.diesel";
  private static final Pattern WARNED = Pattern.compile(FILE + ":(\\d+):\\d+: warning");
  private static final Pattern HEADER = Pattern.compile("fun (f\\d+)\\(.*");

  @Test
  void whatIsLeftWithoutTheWarnedLinesRuns(@TempDir Path folder) throws IOException {
    int statementsRun = 0;
    int failedAsWritten = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      List<String> lines = new RandomProgram(new Random(seed)).lines();
      failedAsWritten += launch(folder, lines, FILE).err().contains("error: message") ? 1 : 0;
      dropWarnedLines(folder, lines);
      Outcome outcome = launch(folder, lines, FILE);
      assertEquals("", outcome.err(), "seed " + seed);
      statementsRun += outcome.out().length();
    }
    assertTrue(failedAsWritten > ROUNDS / 2, "the programs gave the checker nothing to find");
    assertTrue(statementsRun > 10 * ROUNDS, "only " + statementsRun + " statements were left");
  }

  private static void dropWarnedLines(Path folder, List<String> lines) throws IOException {
    while (true) {
      Outcome outcome = launch(folder, lines, "--check", "--strict", FILE);
      if (outcome.status() == 0) {
        return;
      }
      List<Integer> warned =
          WARNED.matcher(outcome.err()).results().map(at -> Integer.parseInt(at.group(1))).toList();
      assertFalse(warned.isEmpty(), outcome.err());
      warned.forEach(number -> drop(lines, number - 1));
    }
  }

  /** A function takes its methods and its callers with it. */
  private static void drop(List<String> lines, int index) {
    Matcher header = HEADER.matcher(lines.set(index, ""));
    if (header.matches()) {
      lines.replaceAll(line -> line.contains(header.group(1) + "(") ? "" : line);
    }
  }

  private static Outcome launch(Path folder, List<String> lines, String... words)
      throws IOException {
    Files.write(folder.resolve(FILE), lines);
    return InProcess.run(new Launch(folder, List.of(words), ""));
  }
}
