package org.trufflececil.launcher.repl;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.trufflececil.launcher.Reporter;
import org.trufflececil.launcher.Streams;

/** The loop: an error costs one entry, and only an exit or the end of the input stops it. */
public final class Repl {
  private static final Duration TIME_TO_UNWIND = Duration.ofSeconds(5);

  private final Session session;
  private final Reporter reporter;
  private final Streams streams;
  private volatile boolean isRunningEntry;
  private volatile boolean wasInterrupted;

  public Repl(Session session, Reporter reporter, Streams streams) {
    this.session = session;
    this.reporter = reporter;
    this.streams = streams;
  }

  /** Loads the file, if there is one, and then reads entries until there are no more. */
  public void run(String dialect, Optional<String> path, Context context, Supplier<String> banner) {
    Optional<LineEditor> opened = openEditor(dialect, () -> interrupt(context));
    if (opened.isEmpty()) {
      path.ifPresent(file -> attempt(() -> session.load(file), false));
      readPlainly();
      return;
    }
    try (LineEditor editor = opened.get()) {
      streams.print(banner.get() + "Type :help for the commands, and Ctrl-D to leave.\n");
      path.ifPresent(file -> attempt(() -> session.load(file), true));
      for (Optional<String> text = editor.read(); text.isPresent(); text = editor.read()) {
        feedAll(text.get());
      }
    }
  }

  private Optional<LineEditor> openEditor(String dialect, Runnable onInterrupt) {
    if (!streams.terminals().input() || !streams.terminals().output()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new LineEditor(session, dialect, streams.terminals().colour(), onInterrupt));
    } catch (IOException unusable) {
      return Optional.empty();
    }
  }

  private void readPlainly() {
    for (Optional<String> line = session.readLine(); line.isPresent(); line = session.readLine()) {
      String text = line.get();
      attempt(() -> session.feed(text), false);
    }
    attempt(session::finish, false);
  }

  /** Pasted text may hold many entries. Ctrl-C drops those that have not started. */
  private void feedAll(String text) {
    for (String line : text.split("\n", -1)) {
      if (!attempt(() -> session.feed(line), true)) {
        return;
      }
    }
  }

  /** Reports what goes wrong, and tells whether the work was left to run to its end. */
  private boolean attempt(Runnable work, boolean outlivesInterrupt) {
    wasInterrupted = false;
    isRunningEntry = true;
    try {
      work.run();
    } catch (PolyglotException failure) {
      endEntry();
      // An interrupt that ends a read may come out as that read's error.
      if (wasInterrupted && outlivesInterrupt) {
        streams.printError("\ninterrupted\n");
        return false;
      } else if (failure.isExit() || failure.isInterrupted() || failure.isCancelled()) {
        throw failure;
      }
      reporter.report(failure);
    } finally {
      endEntry();
    }
    return true;
  }

  /** Waits out an interrupt that is under way, which would otherwise hit whatever comes next. */
  private synchronized void endEntry() {
    isRunningEntry = false;
    Thread.interrupted();
  }

  private synchronized void interrupt(Context context) {
    try {
      if (isRunningEntry) {
        wasInterrupted = true;
        context.interrupt(TIME_TO_UNWIND);
      }
    } catch (TimeoutException stillRunning) {
      streams.printError("\nthe entry has not stopped yet\n");
    }
  }
}
