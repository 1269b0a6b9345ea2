package org.trufflececil.launcher;

/** The statuses that the launcher itself ends with; a program can choose any other. */
public final class ExitStatus {
  public static final int SUCCESS = 0;
  public static final int PROGRAM_ERROR = 1;
  public static final int USAGE_ERROR = 2;

  /** {@code EX_SOFTWARE} of sysexits.h. */
  public static final int INTERNAL_ERROR = 70;

  /** What a shell shows for a process ended by SIGINT. */
  public static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
