package org.trufflececil.tests.debugger;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trufflececil.launcher.Driver;
import org.trufflececil.launcher.Streams;

/** The launcher, running a program with a debugging server on a free port of the loopback. */
final class Launched implements AutoCloseable {
  static final long PATIENCE_SECONDS = 30;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Driver driver;
  private final Future<Integer> status;

  Launched(Path folder, List<String> words) {
    Streams streams = new Streams(InputStream.nullInputStream(), out, err, Streams.Terminals.NONE);
    driver = new Driver("diesel", folder, streams);
    status = driver.start(words, builder -> {});
  }

  /** Waits for the server to announce itself, and gives the pattern's first group. */
  String announced(String pattern) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!status.isDone() && System.nanoTime() < deadline) {
      Matcher found = Pattern.compile(pattern).matcher(out() + err());
      if (found.find()) {
        return found.group(1);
      }
      Thread.sleep(10);
    }
    throw new AssertionError("no server was announced: " + out() + err());
  }

  int status() throws Exception {
    return status.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  String out() {
    return out.toString(StandardCharsets.UTF_8);
  }

  String err() {
    return err.toString(StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    driver.interrupt(Duration.ofSeconds(10));
  }
}
