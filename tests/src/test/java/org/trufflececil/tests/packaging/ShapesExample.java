package org.trufflececil.tests.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** The README's example, which every way of installing must run. */
final class ShapesExample {
  static final Path FILE = Project.ROOT.resolve("docs/examples/shapes.diesel");

  private ShapesExample() {}

  /** What it prints in this JVM, where the program tests hold it to the right text. */
  static String output() {
    Outcome outcome = InProcess.run(new Launch(Project.ROOT, List.of(FILE.toString()), ""));
    assertEquals(0, outcome.status(), outcome.err());
    return outcome.out();
  }
}
