package org.trufflececil.tests.fuzzing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** A random program prints and reports the same, however it is run. */
class DifferentialTest {
  private static final Grammar GRAMMAR = new Grammar("running.grammar");
  private static final String TEMPLATE = Grammar.resource("running.template");

  private static final String INTERPRETED = "--engine.Compilation=false";

  /** Compiles the generated code alone, and gives up on a root that keeps meeting new cases. */
  private static final String COMPILED =
      "--engine.Compilation=true --engine.BackgroundCompilation=false --engine.MultiTier=false"
          + " --engine.CompileOnly=f0,f1,f2,OSR --engine.MaximumCompilations=3"
          + " --engine.CompilationFailureAction=Print --compiler.InlineOnly=~note,~new_"
          + " --compiler.TreatPerformanceWarningsAsErrors=call,instanceof,store";

  @Test
  void withAndWithoutInlining() throws IOException {
    compare(new Campaign("inlining", ".diesel", 20), 6, 16, INTERPRETED);
  }

  @Test
  @Tag("slow")
  void compiledWhenHot() throws IOException {
    String thresholds =
        " --engine.SingleTierCompilationThreshold=500 --engine.OSRCompilationThreshold=2000";
    compare(new Campaign("hot", ".diesel", 2), 4, 300, COMPILED + thresholds);
  }

  @Test
  void compiledImmediately() throws IOException {
    compare(
        new Campaign("immediate", ".diesel", 1), 3, 8, COMPILED + " --engine.CompileImmediately");
  }

  /** The program runs for some calm rounds, on small integers, before it meets other values. */
  private static void compare(Campaign campaign, int depth, int calmRounds, String options)
      throws IOException {
    campaign.run(
        random -> GRAMMAR.expand(TEMPLATE, depth, random),
        file -> {
          Outcome plain = run(file, calmRounds, INTERPRETED + " --diesel.Inlining=false");
          assertTrue(plain.out().contains("finished\n") && plain.status() <= 1, plain.err());
          assertSame(plain, run(file, calmRounds, options));
        });
  }

  private static void assertSame(Outcome plain, Outcome other) {
    assertEquals(plain.err(), other.err());
    List<String> wanted = plain.out().lines().toList();
    List<String> got = other.out().lines().toList();
    for (int index = 0; index < Math.min(wanted.size(), got.size()); index++) {
      assertEquals(wanted.get(index), got.get(index), "output line " + (index + 1));
    }
    assertEquals(plain, other);
  }

  private static Outcome run(Path file, int calmRounds, String options) {
    List<String> words = new ArrayList<>(List.of(options.split(" ")));
    words.addAll(List.of(file.getFileName().toString(), Integer.toString(calmRounds)));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    Outcome outcome =
        InProcess.run(
            new Launch(requireNonNull(file.getParent()), words, ""),
            builder -> builder.logHandler(log));
    assertEquals(
        List.of(),
        log.toString(UTF_8)
            .lines()
            .filter(line -> line.matches(".*(opt failed|perf warn).*"))
            .filter(line -> !line.contains("Maximum compilation count"))
            .limit(3)
            .toList());
    return outcome;
  }
}
