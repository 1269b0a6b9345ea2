package org.trufflececil.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Processes;
import org.trufflececil.tests.Project;

/** The manual's Java host runs on the jars of the distribution. */
class JavaHostIT {
  @Test
  void printsWhatTheManualShows() {
    Path folder = Project.ROOT.resolve("docs/embedding");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Outcome outcome =
        Processes.run(folder, java, "-cp", Project.DISTRIBUTION.resolve("lib") + "/*", "Shop.java");
    assertEquals(Project.read(folder.resolve("Shop.out")), outcome.out(), outcome.err());
  }
}
