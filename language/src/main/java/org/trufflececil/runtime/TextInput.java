package org.trufflececil.runtime;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.trufflececil.diagnostics.LibraryErrors;
import org.trufflececil.syntax.SourceDecoder;

/** A buffered stream of text, decoded line by line as a source file would be. */
final class TextInput {
  private static final int CAPACITY = 8192;
  private static final byte[] UTF_8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

  private final InputStream source;
  private final Runnable beforeWaiting;
  private byte[] buffer = {};
  private int position;
  private int limit;
  private boolean started;

  /** The line feed of a CR LF is skipped at the next read, so that a line never waits for it. */
  private boolean afterCarriageReturn;

  TextInput(InputStream source, Runnable beforeWaiting) {
    this.source = source;
    this.beforeWaiting = beforeWaiting;
  }

  boolean atEnd() throws IOException {
    if (afterCarriageReturn && hasByte() && buffer[position] == '\n') {
      position++;
    }
    afterCarriageReturn = false;
    return !hasByte();
  }

  String readLine() throws IOException {
    if (atEnd()) {
      throw LibraryErrors.nothingLeft();
    }
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    while (hasByte()) {
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      line.write(buffer, start, position - start);
      if (position < limit) {
        afterCarriageReturn = buffer[position++] == '\r';
        break;
      }
    }
    return SourceDecoder.decode(line.toByteArray());
  }

  String readAll() throws IOException {
    return atEnd() ? "" : SourceDecoder.decode(remainingBytes());
  }

  void close() throws IOException {
    source.close();
  }

  private byte[] remainingBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(buffer, position, limit - position);
    position = limit;
    source.transferTo(bytes);
    return bytes.toByteArray();
  }

  private boolean hasByte() throws IOException {
    while (position == limit) {
      beforeWaiting.run();
      if (buffer.length != CAPACITY) {
        buffer = new byte[CAPACITY];
      }
      int count = source.read(buffer);
      if (count < 0) {
        return false;
      }
      position = 0;
      limit = count;
      if (!started) {
        started = true;
        obeyByteOrderMark();
      }
    }
    return true;
  }

  /** Line ends cannot be found among the bytes of UTF-16, so such text is converted at once. */
  private void obeyByteOrderMark() throws IOException {
    int mark = UTF_8_MARK.length;
    if (buffer[0] == (byte) 0xFE || buffer[0] == (byte) 0xFF) {
      buffer = SourceDecoder.decode(remainingBytes()).getBytes(StandardCharsets.UTF_8);
      position = 0;
      limit = buffer.length;
    } else if (limit >= mark && Arrays.equals(buffer, 0, mark, UTF_8_MARK, 0, mark)) {
      position = mark;
    }
  }
}
