package org.trufflececil.tests.sources;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trufflececil.tests.Project;

/** The manual's table of the specification names only tests that exist. */
class SpecificationTableTest {
  private static final Pattern TEST_NAME = Pattern.compile("`([a-z]+/[a-z_0-9/]+)`");

  @Test
  void everyNamedProgramExists() throws IOException {
    String page = Files.readString(Project.ROOT.resolve("docs/specification.md"));
    List<String> names = TEST_NAME.matcher(page).results().map(match -> match.group(1)).toList();
    assertFalse(names.isEmpty());
    assertEquals(List.of(), names.stream().filter(name -> !exists(name)).toList());
  }

  private static boolean exists(String name) {
    return Stream.of(".diesel", ".cecil")
        .anyMatch(ending -> Files.exists(Project.ROOT.resolve("tests/programs/" + name + ending)));
  }
}
