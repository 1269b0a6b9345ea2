package org.trufflececil.tests.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.InProcess;
import org.trufflececil.tests.programs.Launch;

/** Keeps the library's reference page complete and current. */
class ReferenceTest {
  private static final String LIBRARY = "language/src/main/resources/org/trufflececil/library";
  private static final String PRELUDE = LIBRARY + "/prelude.diesel";
  private static final String PAGE = "docs/library-reference.md";

  @Test
  void thePageIsWhatTheLibraryGives() throws IOException {
    Outcome outcome = InProcess.run(new Launch(Project.ROOT, List.of("--doc", PRELUDE), ""));
    assertEquals("", outcome.err());
    assertTrue(
        outcome.out().equals(Files.readString(Project.ROOT.resolve(PAGE))),
        "the page is stale; run: ./diesel --doc " + PRELUDE + " > " + PAGE);
  }

  /** A signature shares the comment of its function. */
  @Test
  void everyPublicNameHasAComment() throws IOException {
    List<String> bare = new ArrayList<>();
    try (Stream<Path> files = Files.list(Project.ROOT.resolve(LIBRARY))) {
      for (Path file : files.toList()) {
        String above = "";
        for (String line : Files.readAllLines(file)) {
          if (line.matches("public (?!(field )?(method )?signature ).*")
              && !above.startsWith("--")) {
            bare.add(line);
          }
          above = line;
        }
      }
    }
    assertEquals(List.of(), bare);
  }
}
