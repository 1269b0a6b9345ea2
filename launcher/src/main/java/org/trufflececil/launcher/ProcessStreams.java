package org.trufflececil.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens the standard streams of this process. */
final class ProcessStreams {
  private ProcessStreams() {}

  static Streams open() {
    String noColour = System.getenv("NO_COLOR");
    boolean colour =
        isTerminal(2)
            && (noColour == null || noColour.isEmpty())
            && !"dumb".equals(System.getenv("TERM"));
    // System.out would swallow write errors, such as that of a closed pipe.
    return new Streams(
        isTerminal(0) ? new TerminalInput() : System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        new Streams.Terminals(isTerminal(0), isTerminal(1), colour));
  }

  /** Java can only ask about input and output together, so Linux is asked about each stream. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return System.console() != null;
    }
  }
}
