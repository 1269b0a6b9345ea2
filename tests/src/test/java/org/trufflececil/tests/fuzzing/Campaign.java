package org.trufflececil.tests.fuzzing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.trufflececil.tests.Project;

/**
 * Tries one program for each of a run of seeds: a fixed few, or with {@code -Dfuzz.seconds} as many
 * as fit in that time, from {@code -Dfuzz.seed} on. A program that fails stays in {@code
 * tests/target/fuzzing}.
 */
record Campaign(String name, String ending, int usualCount) {
  private static final long FIRST_SEED = Long.getLong("fuzz.seed", 1);
  private static final long SECONDS = Long.getLong("fuzz.seconds", 0);

  /** How much of a failure's text tells its kind, of which one example is enough. */
  private static final int TELLING_LENGTH = 260;

  void run(Function<RandomGenerator, String> generator, Consumer<Path> trial) throws IOException {
    Path folder = Files.createDirectories(Project.ROOT.resolve("tests/target/fuzzing"));
    Map<String, String> failures = new LinkedHashMap<>();
    long start = System.nanoTime();
    int count = 0;
    for (; SECONDS > 0 ? secondsSince(start) < SECONDS : count < usualCount; count++) {
      long seed = FIRST_SEED + count;
      Path file = folder.resolve(name + "_" + seed + ending);
      Files.writeString(file, generator.apply(new SplittableRandom(seed)));
      try {
        trial.accept(file);
        Files.delete(file);
      } catch (AssertionError failure) {
        String text = String.valueOf(failure.getMessage());
        failures.putIfAbsent(
            text.substring(0, Math.min(text.length(), TELLING_LENGTH)), file + ": " + text);
      }
    }
    if (SECONDS > 0) {
      System.out.printf("%s%s: %d programs in %d s%n", name, ending, count, secondsSince(start));
    }
    assertTrue(failures.isEmpty(), () -> String.join("\n", failures.values()));
  }

  private static long secondsSince(long start) {
    return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
  }
}
