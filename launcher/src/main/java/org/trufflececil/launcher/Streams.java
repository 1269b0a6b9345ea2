package org.trufflececil.launcher;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The three standard streams of one run, and which of them are terminals. */
public record Streams(InputStream in, OutputStream out, OutputStream err, Terminals terminals) {
  /** Whether a person types the input, watches the output, and wants errors in colour. */
  public record Terminals(boolean input, boolean output, boolean colour) {
    public static final Terminals NONE = new Terminals(false, false, false);
  }

  /** Writes to standard output, in UTF-8 whatever the locale. */
  public void print(String text) {
    write(out, text);
  }

  /** Writes to standard error, in UTF-8 whatever the locale. */
  public void printError(String text) {
    write(err, text);
  }

  private static void write(OutputStream stream, String text) {
    PrintStream printer = new PrintStream(stream, false, StandardCharsets.UTF_8);
    printer.print(text);
    printer.flush();
  }
}
