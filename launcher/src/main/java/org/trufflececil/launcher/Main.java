package org.trufflececil.launcher;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.graalvm.nativeimage.ImageInfo;
import org.graalvm.nativeimage.ProcessProperties;

/** The entry point of both commands. The name of the executable sets the default dialect. */
public final class Main {
  private static final Duration TIME_TO_UNWIND = Duration.ofSeconds(1);

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    Streams streams = ProcessStreams.open();
    Driver driver = new Driver(dialect(), Path.of("").toAbsolutePath(), streams);
    // On Ctrl-C, buffered output and the tools' reports are still written.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> driver.interrupt(TIME_TO_UNWIND)));
    System.exit(driver.start(List.of(arguments), builder -> {}).get());
  }

  private static String dialect() {
    String command =
        ImageInfo.inImageRuntimeCode()
            ? ProcessProperties.getArgumentVectorProgramName()
            : System.getProperty("org.graalvm.launcher.executablename", "");
    return command.endsWith(Sources.CECIL) ? Sources.CECIL : Sources.DIESEL;
  }
}
