package org.trufflececil.tests.programs;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.graalvm.polyglot.Context;
import org.trufflececil.launcher.Driver;
import org.trufflececil.launcher.Streams;
import org.trufflececil.tests.Outcome;

/** Runs the launcher inside the test's JVM, which saves starting one for each program. */
public final class InProcess {
  private static final Duration TIME_LIMIT = Duration.ofMinutes(3);
  private static final Duration TIME_TO_UNWIND = Duration.ofSeconds(10);

  private InProcess() {}

  public static Outcome run(Launch launch) {
    return run(launch, builder -> {});
  }

  public static Outcome run(Launch launch, Consumer<Context.Builder> setUp) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(launch.input().getBytes(StandardCharsets.UTF_8));
    Streams streams = new Streams(in, out, err, Streams.Terminals.NONE);
    Driver driver = new Driver(launch.command(), launch.directory(), streams);
    try {
      int status =
          driver.start(launch.words(), setUp).get(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS);
      return new Outcome(
          status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    } catch (TimeoutException | InterruptedException | ExecutionException failure) {
      driver.interrupt(TIME_TO_UNWIND);
      throw new AssertionError("the program did not end: " + launch.words(), failure);
    }
  }

  static Runner withOptions(Map<String, String> options) {
    return (launch, scratch) ->
        run(launch, builder -> builder.options(options).environment("SCRATCH", scratch.toString()));
  }
}
