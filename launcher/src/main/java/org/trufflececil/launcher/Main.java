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
    Thread.setDefaultUncaughtExceptionHandler(Main::reportThreadDeath);
    Streams streams = ProcessStreams.open();
    Driver driver = new Driver(dialect(), Path.of("").toAbsolutePath(), streams);
    // On Ctrl-C, buffered output and the tools' reports are still written.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> shutDown(driver)));
    System.exit(driver.start(List.of(arguments), builder -> {}).get());
  }

  private static void shutDown(Driver driver) {
    if (!driver.interrupt(TIME_TO_UNWIND) && driver.servesDebugAdapter()) {
      // GraalVM's server holds up the exit until its client hangs up, which may be never.
      Runtime.getRuntime().halt(ExitStatus.INTERRUPTED);
    }
  }

  /** A full heap also ends Graal's threads, but the program's own thread is the one to say so. */
  private static void reportThreadDeath(Thread thread, Throwable cause) {
    if (!(cause instanceof OutOfMemoryError)) {
      System.err.print("Exception in thread \"" + thread.getName() + "\" ");
      cause.printStackTrace(System.err);
    }
  }

  private static String dialect() {
    String command =
        ImageInfo.inImageRuntimeCode()
            ? ProcessProperties.getArgumentVectorProgramName()
            : System.getProperty("org.graalvm.launcher.executablename", "");
    return command.endsWith(Sources.CECIL) ? Sources.CECIL : Sources.DIESEL;
  }
}
