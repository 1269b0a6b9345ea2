package org.trufflececil.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceDecoderTest {
  private static final String TEXT = "caf\u00E9 \u20AC \u201Cq\u201D\nb\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkIsDropped(String charset) {
    assertEquals(TEXT, SourceDecoder.decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset))));
  }

  @Test
  void bytesThatAreNotUtf8AreWindows1252() {
    Charset windows = Charset.forName("windows-1252");
    for (int code = 0x80; code <= 0xFF; code++) {
      byte[] bytes = {'a', (byte) code};
      assertEquals(
          new String(bytes, windows).replace('\uFFFD', (char) code), SourceDecoder.decode(bytes));
    }
  }

  @Test
  void theTwoEncodingsMayBeMixed() {
    assertEquals(
        "\u00E9 \u00E9",
        SourceDecoder.decode(new byte[] {(byte) 0xC3, (byte) 0xA9, ' ', (byte) 0xE9}));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void lineEndsBecomeNewlines(String lineEnd) {
    assertEquals(
        TEXT, SourceDecoder.decode(TEXT.replace("\n", lineEnd).getBytes(StandardCharsets.UTF_8)));
  }
}
