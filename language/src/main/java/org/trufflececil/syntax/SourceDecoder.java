package org.trufflececil.syntax;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a text file, however it was saved, into text with {@code \n} line ends. */
public final class SourceDecoder {
  /** Windows-1252 differs from Latin-1 only in 0x80 to 0x9F; a table needs no optional charset. */
  private static final String WINDOWS_1252 =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private SourceDecoder() {}

  @TruffleBoundary
  public static String decode(byte[] bytes) {
    String text = characters(bytes);
    if (text.startsWith("\uFEFF")) {
      text = text.substring(1);
    }
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The one encoding that comes nearest to what {@link #decode} does with these bytes. */
  public static Charset encodingOf(byte[] bytes) {
    if (utf16Of(bytes) instanceof Charset marked) {
      return marked;
    }
    boolean isUtf8 = Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
    return isUtf8 ? UTF_8 : Charset.forName("windows-1252", UTF_8);
  }

  private static @Nullable Charset utf16Of(byte[] bytes) {
    int mark =
        bytes.length < 2 ? 0 : Byte.toUnsignedInt(bytes[0]) << 8 | Byte.toUnsignedInt(bytes[1]);
    return switch (mark) {
      case 0xFEFF -> UTF_16BE;
      case 0xFFFE -> UTF_16LE;
      default -> null;
    };
  }

  private static String characters(byte[] bytes) {
    if (utf16Of(bytes) instanceof Charset marked) {
      return new String(bytes, marked);
    }
    String text = new String(bytes, UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : utf8OrWindows1252(bytes);
  }

  /** Decides byte by byte, since a file that two editors have touched can hold both encodings. */
  private static String utf8OrWindows1252(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    while (decoder.decode(input, output, true).isError()) {
      int stray = Byte.toUnsignedInt(input.get());
      output.put(stray >= 0x80 && stray < 0xA0 ? WINDOWS_1252.charAt(stray - 0x80) : (char) stray);
    }
    return output.flip().toString();
  }
}
