package org.trufflececil.launcher;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/** Writes failures to standard error, and chooses the exit status that goes with each. */
public final class Reporter {
  private static final String REPORT = "report";
  private static final int FRAMES_IN_BUG_REPORT = 30;

  private final String command;
  private final Streams streams;
  private final Supplier<@Nullable Context> openContext;

  Reporter(String command, Streams streams, Supplier<@Nullable Context> openContext) {
    this.openContext = openContext;
    this.command = command;
    this.streams = streams;
  }

  /** Must be called while the context is open, because the language draws the report. */
  public int report(PolyglotException failure) {
    if (failure.isExit()) {
      return failure.getExitStatus();
    } else if (failure.isInterrupted() || failure.isCancelled()) {
      return ExitStatus.INTERRUPTED;
    } else if (isInternal(failure)) {
      return reportBug(failure);
    }
    streams.printError(describe(failure, streams.terminals().colour()));
    return ExitStatus.PROGRAM_ERROR;
  }

  static boolean isInternal(PolyglotException failure) {
    return failure.isInternalError() && !failure.isResourceExhausted();
  }

  public int report(UsageException mistake) {
    streams.printError(command + ": error: " + mistake.getMessage() + "\n");
    return ExitStatus.USAGE_ERROR;
  }

  /** For when there was no room even for the language's own report. */
  int reportOutOfMemory() {
    streams.printError(command.concat(": error: out of memory\n"));
    return ExitStatus.PROGRAM_ERROR;
  }

  int reportBug(Throwable bug) {
    if (comesOfAFullHeap(bug)) {
      return reportOutOfMemory();
    }
    StringBuilder text = new StringBuilder(command);
    text.append(": internal error: this is a bug in TruffleCecil, not in your program.\n");
    text.append("Please report it, with the program and these lines:\n  ").append(bug).append('\n');
    Arrays.stream(bug.getStackTrace())
        .limit(FRAMES_IN_BUG_REPORT)
        .forEach(frame -> text.append("    at ").append(frame).append('\n'));
    streams.printError(text.toString());
    return ExitStatus.INTERNAL_ERROR;
  }

  /**
   * A program can fill the heap while Graal starts on another thread, and Truffle then fails an
   * assertion. A PolyglotException shows the causes of that only in its printed trace.
   */
  private static boolean comesOfAFullHeap(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return trace.toString().contains(OutOfMemoryError.class.getName());
  }

  private String describe(PolyglotException failure, boolean colour) {
    Value error = failure.getGuestObject();
    if (error != null && error.canInvokeMember(REPORT)) {
      return error.invokeMember(REPORT, colour).asString();
    }
    Context context = openContext.get();
    return context == null || failure.isResourceExhausted()
        ? command + ": error: " + failure.getMessage() + "\n"
        : new Workbench(context).explain(failure, colour);
  }
}
