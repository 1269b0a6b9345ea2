package org.trufflececil.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class ReporterTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Reporter reporter =
      new Reporter(
          "diesel",
          new Streams(
              InputStream.nullInputStream(),
              OutputStream.nullOutputStream(),
              err,
              Streams.Terminals.NONE),
          () -> null);

  @Test
  void aFailureThatAFullHeapCausedIsNoBug() {
    Throwable failure = new AssertionError("no compiler", new Error(new OutOfMemoryError()));
    assertEquals(1, reporter.reportBug(failure));
    assertEquals("diesel: error: out of memory\n", err.toString(UTF_8));
  }

  @Test
  void anyOtherFailureIsABug() {
    assertEquals(70, reporter.reportBug(new AssertionError("no compiler")));
    assertTrue(err.toString(UTF_8).startsWith("diesel: internal error: this is a bug"));
  }
}
