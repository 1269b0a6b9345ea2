package org.trufflececil.tests.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Processes;
import org.trufflececil.tests.Project;

class DistributionIT extends ExecutableContract {
  @Override
  Path commands() {
    return Project.DISTRIBUTION.resolve("bin");
  }

  @Test
  void theArchiveRunsElsewhereAndKeepsItsCache(@TempDir Path scratch) throws IOException {
    Path folder = Files.createDirectory(scratch.resolve("mes logiciels é"));
    String archive = Project.DISTRIBUTION + "-" + System.getProperty("project.version") + ".tar.gz";
    assertEquals(Outcome.success(""), Processes.run(folder, "tar", "-xzf", archive));
    // With this mode, the JVM refuses to start unless it can use the cache.
    ProcessBuilder builder =
        command(
            folder.resolve("trufflececil/bin/diesel"),
            "--vm.XX:AOTMode=on",
            ShapesExample.FILE.toString());
    assertEquals(Outcome.success(ShapesExample.output()), Processes.run(builder, ""));
  }

  @Test
  void polyglotFetchesTheOtherLanguagesOnce(@TempDir Path cache) {
    ProcessBuilder builder =
        new ProcessBuilder(commands().resolve("diesel").toString(), "--polyglot");
    builder.environment().put("XDG_CACHE_HOME", cache.toString());
    Outcome first = Processes.run(builder, "print_line(polyglot_eval(\"js\", \"6 * 7\"))");
    assertEquals("42\n", first.out(), first.err());
    assertTrue(first.err().startsWith("Fetching GraalJS and GraalPy"), first.err());
    assertEquals(
        Outcome.success("8\n"),
        Processes.run(builder, "print_line(polyglot_eval(\"python\", \"2 ** 3\"))"));
  }
}
