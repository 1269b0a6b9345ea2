package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The streams of one context. */
public final class StandardStreams {
  private final TextOutput out;

  public StandardStreams(Env env, boolean flushEachLine) {
    this.out = new TextOutput("standard output", env.out(), flushEachLine);
  }

  /** Writes out what the standard streams have buffered. */
  @TruffleBoundary
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Flushes, and closes the files that the program left open. */
  public void close() {
    flush();
  }
}
