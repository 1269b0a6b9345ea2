package org.trufflececil.tests.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trufflececil.tests.Outcome;
import org.trufflececil.tests.Processes;
import org.trufflececil.tests.Project;

/** The scripts at the root of a checkout. */
class CheckoutIT {
  @Test
  void aBuiltCheckoutAddsNothingToTheOutput(@TempDir Path elsewhere) {
    String script = Project.ROOT.resolve("diesel").toString();
    assertEquals(
        Outcome.success(ShapesExample.output()),
        Processes.run(elsewhere, script, ShapesExample.FILE.toString()));
  }

  @Test
  @Tag("slow")
  void aCloneBuildsOnceForTwoLaunchesAndAgainAfterAnEdit(@TempDir Path scratch) throws IOException {
    Path clone = scratch.resolve("mon clone é");
    String url = Project.ROOT.toUri().toASCIIString();
    assertEquals(0, Processes.run(scratch, "git", "clone", "-q", url, clone.toString()).status());
    ProcessBuilder launch =
        new ProcessBuilder(clone.resolve("diesel").toString(), ShapesExample.FILE.toString());
    launch.directory(scratch.toFile()).environment().remove("JAVA_HOME");

    Process racing = launch.start();
    List<Outcome> both = List.of(Processes.run(launch, ""), Processes.finish(racing, ""));
    Outcome quiet = Outcome.success(ShapesExample.output());
    Outcome building =
        new Outcome(0, quiet.out(), "Building TruffleCecil; this takes about a minute.\n");
    assertEquals(Set.of(quiet, building), Set.copyOf(both));

    Files.writeString(
        clone.resolve("language/src/main/resources/org/trufflececil/library/prelude.diesel"),
        "\npublic let added_later := 5;\n",
        StandardOpenOption.APPEND);
    assertEquals(
        new Outcome(0, "5", building.err()),
        Processes.run(scratch, clone.resolve("cecil").toString(), "-e", "print(added_later)"));
  }
}
