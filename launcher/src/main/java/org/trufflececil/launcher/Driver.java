package org.trufflececil.launcher;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.graalvm.nativeimage.ImageInfo;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;
import org.trufflececil.launcher.repl.Repl;

/**
 * Carries out one command line. It touches neither the process's own streams nor its exit status,
 * so many drivers can run in one JVM.
 */
public final class Driver {
  /** Room for 160,000 nested calls in the interpreter. Only the pages in use take memory. */
  private static final long STACK_BYTES = 512L << 20;

  private final String dialect;
  private final Path directory;
  private final Streams streams;
  private final Reporter reporter;
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile @Nullable Context running;
  private volatile boolean servesDebugAdapter;

  /**
   * Prepares a run.
   *
   * @param dialect the language of code whose file name does not tell
   * @param directory the absolute path that relative ones start from
   */
  public Driver(String dialect, Path directory, Streams streams) {
    this.dialect = dialect;
    this.directory = directory;
    this.streams = streams;
    this.reporter = new Reporter(dialect, streams, () -> running);
  }

  /**
   * Runs the command line on a thread with a big stack, and yields its exit status.
   *
   * @param setUp has the last word on how the context is built
   */
  public Future<Integer> start(List<String> words, Consumer<Context.Builder> setUp) {
    FutureTask<Integer> task = new FutureTask<>(() -> runAndReport(words, setUp));
    Thread thread = new Thread(null, task, dialect, STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  /** Stops the program, and waits a limited time for it to end. Any thread may call this. */
  public boolean interrupt(Duration patience) {
    Context context = running;
    try {
      if (context != null) {
        context.interrupt(patience);
      }
      return finished.await(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException | InterruptedException stillRunning) {
      return false;
    }
  }

  boolean servesDebugAdapter() {
    return servesDebugAdapter;
  }

  private int runAndReport(List<String> words, Consumer<Context.Builder> setUp) {
    try {
      return run(CommandLineParser.parse(words, streams.terminals().input()), setUp);
    } catch (UsageException mistake) {
      return reporter.report(mistake);
    } catch (OutOfMemoryError whileReporting) {
      return reporter.reportOutOfMemory();
    } catch (RuntimeException | Error bug) {
      return reporter.reportBug(bug);
    } finally {
      finished.countDown();
    }
  }

  private int run(CommandLine line, Consumer<Context.Builder> setUp) {
    servesDebugAdapter = line.graalOptions().stream().anyMatch(flag -> flag.startsWith("--dap"));
    Context.Builder builder = builderFor(line);
    if (!line.graalOptions().isEmpty()
        && !new GraalOptions(dialect, streams).apply(line.graalOptions(), builder)) {
      return ExitStatus.SUCCESS;
    }
    setUp.accept(builder);
    try (Context context = build(builder)) {
      running = context;
      try {
        return execute(line.command(), context);
      } catch (PolyglotException failure) {
        if (Reporter.isInternal(failure)) {
          // Closing may fail for the same reason, and one report is enough.
          throw failure;
        }
        return reporter.report(failure);
      } finally {
        running = null;
      }
    } catch (PolyglotException failure) {
      return reporter.report(failure);
    }
  }

  private Context.Builder builderFor(CommandLine line) {
    if (line.polyglot() && ImageInfo.inImageRuntimeCode()) {
      throw GraalOptions.needsJvm("--polyglot");
    }
    Context.Builder builder =
        line.polyglot() ? Context.newBuilder() : Context.newBuilder(Sources.DIESEL, Sources.CECIL);
    if (ImageInfo.inImageRuntimeCode()) {
      // The image knows some classes by name, and none of their members.
      builder.allowHostClassLookup(null);
    }
    if (streams.terminals().output()) {
      builder.option("diesel.Terminal", "true");
    }
    return builder
        .allowAllAccess(true)
        .currentWorkingDirectory(directory)
        .in(streams.in())
        .out(streams.out())
        .err(streams.err())
        .arguments(Sources.DIESEL, line.arguments().toArray(new String[0]))
        .options(line.languageOptions());
  }

  private static Context build(Context.Builder builder) {
    try {
      return builder.build();
    } catch (IllegalArgumentException badOption) {
      throw new UsageException(String.valueOf(badOption.getMessage()), badOption);
    }
  }

  private int execute(Command command, Context context) {
    Workbench workbench = new Workbench(context);
    Sources sources = new Sources(dialect, directory, workbench);
    switch (command) {
      case Command.RunFile file -> context.eval(sources.ofFile(file.path()));
      case Command.RunCode code -> context.eval(sources.ofText("<command line>", code.code()));
      case Command.RunInput ignored -> context.eval(sources.ofInput(streams.in()));
      case Command.Interact interact -> {
        interact.path().ifPresent(sources::readable);
        new Repl(workbench.repl(dialect, streams.terminals().colour()), reporter, streams)
            .run(dialect, interact.path(), context, () -> version(context.getEngine()));
      }
      case Command.ShowVersion ignored -> streams.print(version(context.getEngine()));
      case Command.Document document -> {
        document.paths().forEach(sources::readable);
        document.paths().forEach(path -> streams.print(workbench.doc(path)));
      }
      case Command.Check check -> {
        check.paths().forEach(sources::readable);
        String warnings =
            workbench.check(check.paths(), check.strict(), streams.terminals().colour());
        streams.printError(warnings);
        return warnings.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.PROGRAM_ERROR;
      }
    }
    return ExitStatus.SUCCESS;
  }

  private static String version(Engine engine) {
    return "TruffleCecil %s (%s %s, %s)\n"
        .formatted(
            Objects.requireNonNull(engine.getLanguages().get(Sources.DIESEL)).getVersion(),
            engine.getImplementationName(),
            engine.getVersion(),
            ImageInfo.inImageRuntimeCode() ? "native" : "JVM");
  }
}
