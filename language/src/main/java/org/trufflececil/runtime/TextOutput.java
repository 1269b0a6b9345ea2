package org.trufflececil.runtime;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A buffered stream of UTF-8 text. */
final class TextOutput {
  private static final int CAPACITY = 8192;

  private final OutputStream sink;
  private final boolean flushEachLine;
  private final byte[] buffer = new byte[CAPACITY];
  private int used;

  TextOutput(OutputStream sink, boolean flushEachLine) {
    this.sink = sink;
    this.flushEachLine = flushEachLine;
  }

  void write(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (bytes.length > CAPACITY - used) {
      flush();
    }
    if (bytes.length > CAPACITY) {
      sink.write(bytes);
      sink.flush();
    } else {
      System.arraycopy(bytes, 0, buffer, used, bytes.length);
      used += bytes.length;
    }
    if (flushEachLine && text.indexOf('\n') >= 0) {
      flush();
    }
  }

  /** What cannot be written is dropped, so that one failure is reported once. */
  void flush() throws IOException {
    int pending = used;
    used = 0;
    if (pending > 0) {
      sink.write(buffer, 0, pending);
      sink.flush();
    }
  }

  void close() throws IOException {
    try (sink) {
      flush();
    }
  }
}
