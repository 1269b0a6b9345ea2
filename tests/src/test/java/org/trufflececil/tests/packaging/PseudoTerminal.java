package org.trufflececil.tests.packaging;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A command on a real terminal, which util-linux's {@code script} provides. */
final class PseudoTerminal implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final Process process;
  private final StringBuilder screen = new StringBuilder();
  private int seen;

  /** A terminal of no columns is one that does not know its size. */
  PseudoTerminal(Path executable, Path home, String type, int columns) throws IOException {
    // A build that runs in the background would hand down its deafness to Ctrl-C.
    String command =
        "stty cols " + columns + " rows 40; exec env --default-signal=INT \"$COMMAND\"";
    ProcessBuilder builder = new ProcessBuilder("script", "-qefc", command, "/dev/null");
    Map<String, String> environment = builder.environment();
    environment.clear();
    environment.putAll(Map.of("PATH", "/usr/bin:/bin", "TERM", type, "LANG", "C"));
    environment.putAll(Map.of("HOME", home.toString(), "COMMAND", executable.toString()));
    process = builder.redirectErrorStream(true).start();
  }

  void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  /** Waits until each text has appeared, after all that was awaited before. */
  void await(String... texts) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    for (String text : texts) {
      String bytes = new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
      while (screen.indexOf(bytes, seen) < 0) {
        if (Instant.now().isAfter(deadline)) {
          fail("no " + text + " in: " + screen.substring(seen).replace("\033", "\\e"));
        }
        Thread.sleep(10);
        byte[] more = process.getInputStream().readNBytes(process.getInputStream().available());
        screen.append(new String(more, StandardCharsets.ISO_8859_1));
      }
      seen = screen.indexOf(bytes, seen) + bytes.length();
    }
  }

  int exitStatus() throws InterruptedException {
    assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "the process goes on");
    return process.exitValue();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
