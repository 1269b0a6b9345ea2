package org.trufflececil.syntax.lexer;

import com.oracle.truffle.api.source.Source;
import org.trufflececil.diagnostics.Span;

/** A position in a source's characters, which the lexer and its scanners share. */
final class Cursor {
  /** What lies past the last character; no character has this value. */
  static final int END = -1;

  private final Source source;
  private final char[] text;
  int position;

  Cursor(Source source) {
    this.source = source;
    this.text = source.getCharacters().toString().toCharArray();
  }

  int peek() {
    return position < text.length ? text[position] : END;
  }

  int peek(int ahead) {
    return position + ahead < text.length ? text[position + ahead] : END;
  }

  boolean at(String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if (peek(i) != expected.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Consumes one code point, which may be two chars. */
  int takeCodePoint() {
    int character = Character.codePointAt(text, position);
    position += Character.charCount(character);
    return character;
  }

  void skipToLineEnd() {
    while (position < text.length && text[position] != '\n' && text[position] != '\r') {
      position++;
    }
  }

  /** How far ahead a character next occurs on this line, looking at most {@code limit} ahead. */
  int distanceOnLine(int wanted, int limit) {
    for (int ahead = 0;
        ahead <= limit && peek(ahead) != END && !isLineBreak(peek(ahead));
        ahead++) {
      if (peek(ahead) == wanted) {
        return ahead;
      }
    }
    return -1;
  }

  String textFrom(int start) {
    return new String(text, start, position - start);
  }

  Span spanFrom(int start) {
    return span(start, position);
  }

  Span span(int start, int end) {
    return new Span(source, start, end);
  }

  static boolean isLetter(int character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
  }

  static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  static boolean isDigit(int character, int radix) {
    return (isDigit(character) || isLetter(character)) && Character.digit(character, radix) >= 0;
  }

  static boolean isLineBreak(int character) {
    return character == '\n' || character == '\r';
  }

  static boolean isBlank(int character) {
    return character == ' ' || character == '\t' || character == '\f';
  }
}
