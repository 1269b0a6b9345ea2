package org.trufflececil.tests.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trufflececil.launcher.Driver;
import org.trufflececil.launcher.Streams;
import org.trufflececil.tests.Project;
import org.trufflececil.tests.programs.CodeBlock;

/** The manual's transcripts, which are one sitting, show what the REPL answers to each entry. */
class TranscriptTest {
  private static final Pattern TYPED = Pattern.compile("(?:[\\w$]+>|\\.{3,}) (.*)");

  @Test
  void theSittingInTheManualReplays(@TempDir Path folder)
      throws ExecutionException, InterruptedException {
    StringBuilder typed = new StringBuilder();
    StringBuilder shown = new StringBuilder();
    for (CodeBlock block : CodeBlock.allIn(Project.ROOT.resolve("docs/repl.md"))) {
      if (block.language().equals("transcript")) {
        block.text().lines().forEach(line -> sort(line, typed, shown));
      }
    }
    assertFalse(shown.isEmpty());
    InputStream in = new ByteArrayInputStream(typed.toString().getBytes(StandardCharsets.UTF_8));
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Driver driver =
        new Driver("diesel", folder, new Streams(in, screen, screen, Streams.Terminals.NONE));
    assertEquals(0, driver.start(List.of("--repl"), builder -> {}).get());
    assertEquals(shown.toString(), screen.toString(StandardCharsets.UTF_8));
  }

  private static void sort(String line, StringBuilder typed, StringBuilder shown) {
    Matcher entry = TYPED.matcher(line);
    if (entry.matches()) {
      typed.append(entry.group(1)).append('\n');
    } else {
      shown.append(line).append('\n');
    }
  }
}
