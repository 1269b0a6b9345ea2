package org.trufflececil.tests;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** Runs real processes, with a time limit. */
public final class Processes {
  /** Long enough for a first launch, which builds the project. */
  private static final Duration TIME_LIMIT = Duration.ofMinutes(8);

  private Processes() {}

  public static Outcome run(Path directory, String... command) {
    return run(new ProcessBuilder(command).directory(directory.toFile()), "");
  }

  public static Outcome run(ProcessBuilder builder, String input) {
    try {
      return finish(builder.start(), input);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Gives a started process the rest of its input, and collects the rest of its output. */
  public static Outcome finish(Process process, String input) {
    Future<byte[]> out = inBackground(process.getInputStream()::readAllBytes);
    Future<byte[]> err = inBackground(process.getErrorStream()::readAllBytes);
    try {
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(StandardCharsets.UTF_8));
      }
      if (!process.waitFor(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS)) {
        throw new AssertionError("the process did not end: " + process.info());
      }
      return new Outcome(process.exitValue(), text(out), text(err));
    } catch (IOException | InterruptedException | ExecutionException failure) {
      throw new AssertionError(failure);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private static Future<byte[]> inBackground(Callable<byte[]> reader) {
    FutureTask<byte[]> task = new FutureTask<>(reader);
    Thread.ofPlatform().daemon().start(task);
    return task;
  }

  private static String text(Future<byte[]> bytes) throws InterruptedException, ExecutionException {
    return new String(bytes.get(), StandardCharsets.UTF_8);
  }
}
