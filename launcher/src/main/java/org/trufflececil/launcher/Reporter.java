package org.trufflececil.launcher;

import java.util.Arrays;
import java.util.List;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;

/** Writes failures to standard error, and chooses the exit status that goes with each. */
public final class Reporter {
  private static final String REPORT = "report";
  private static final int FRAMES_IN_BUG_REPORT = 30;

  private final String command;
  private final Streams streams;

  Reporter(String command, Streams streams) {
    this.command = command;
    this.streams = streams;
  }

  /** Must be called while the context is open, because the language draws the report. */
  public int report(PolyglotException failure) {
    if (failure.isExit()) {
      return failure.getExitStatus();
    } else if (failure.isInterrupted() || failure.isCancelled()) {
      return ExitStatus.INTERRUPTED;
    } else if (failure.isInternalError() && !failure.isResourceExhausted()) {
      return reportBug(failure);
    }
    Value error = failure.getGuestObject();
    if (error != null && error.canInvokeMember(REPORT)) {
      streams.printError(error.invokeMember(REPORT, streams.terminals().colour()).asString());
    } else {
      streams.printError(place(failure) + ": error: " + describe(failure) + "\n");
    }
    return ExitStatus.PROGRAM_ERROR;
  }

  public int report(UsageException mistake) {
    streams.printError(command + ": error: " + mistake.getMessage() + "\n");
    return ExitStatus.USAGE_ERROR;
  }

  int reportBug(Throwable bug) {
    StringBuilder text = new StringBuilder(command);
    text.append(": internal error: this is a bug in TruffleCecil, not in your program.\n");
    text.append("Please report it, with the program and these lines:\n  ").append(bug).append('\n');
    Arrays.stream(bug.getStackTrace())
        .limit(FRAMES_IN_BUG_REPORT)
        .forEach(frame -> text.append("    at ").append(frame).append('\n'));
    streams.printError(text.toString());
    return ExitStatus.INTERNAL_ERROR;
  }

  /** The message of a Java exception may be missing, and means little without its class. */
  private static String describe(PolyglotException failure) {
    return failure.isHostException()
        ? "uncaught " + failure.asHostException()
        : String.valueOf(failure.getMessage());
  }

  /** The innermost place in the user's code, for an error that another language raised. */
  private String place(PolyglotException failure) {
    for (PolyglotException.StackFrame frame : failure.getPolyglotStackTrace()) {
      SourceSection at = frame.getSourceLocation();
      boolean isOurs =
          frame.isGuestFrame()
              && List.of(Sources.DIESEL, Sources.CECIL).contains(frame.getLanguage().getId());
      if (isOurs && at != null && at.isAvailable() && !at.getSource().isInternal()) {
        return at.getSource().getName() + ":" + at.getStartLine() + ":" + at.getStartColumn();
      }
    }
    return command;
  }
}
