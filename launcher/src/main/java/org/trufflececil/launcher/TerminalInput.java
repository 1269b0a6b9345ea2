package org.trufflececil.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/**
 * The standard input when it is a terminal. Ctrl-C cannot end a read of {@code System.in}. It can
 * end that of a channel, by closing it, so each read has a channel of its own.
 */
final class TerminalInput extends InputStream {
  private static final String DEVICE = "/dev/stdin";

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try (FileChannel channel = FileChannel.open(Path.of(DEVICE))) {
      return channel.read(ByteBuffer.wrap(bytes, offset, length));
    } catch (FileSystemException cannotReopen) {
      return System.in.read(bytes, offset, length);
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }
}
