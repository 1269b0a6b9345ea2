package org.trufflececil.syntax.lexer;

import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.TokenErrors;

/** Reads string and character literals, with their escapes. */
final class QuoteScanner {
  private static final String ESCAPE_LETTERS = "abfnrtvABFNRTV'\"\\?";
  private static final String ESCAPED = "\007\b\f\n\r\t\013\007\b\f\n\r\t\013'\"\\?";
  private static final String CURLY_SINGLE = "\u2018\u2019\u201A";
  private static final String CURLY_DOUBLE = "\u201C\u201D\u201E";
  private static final int LONGEST_MISQUOTED_TEXT = 200;

  private final Cursor cursor;
  private final boolean cecil;
  private final ErrorLog errors;

  /** One missing quote swaps code and text from there on, so the blame goes to where that began. */
  private int firstStringOverLines = -1;

  QuoteScanner(Cursor cursor, boolean cecil, ErrorLog errors) {
    this.cursor = cursor;
    this.cecil = cecil;
    this.errors = errors;
  }

  /** The string's text, or null after reporting that it has no end. */
  @Nullable String string() {
    int start = cursor.position++;
    StringBuilder text = new StringBuilder();
    for (int next = cursor.peek(); next != '"'; next = cursor.peek()) {
      if (next == Cursor.END) {
        return unterminated(start, false);
      } else if (Cursor.isLineBreak(next)) {
        firstStringOverLines = firstStringOverLines < 0 ? start : firstStringOverLines;
        cursor.position += cursor.at("\r\n") ? 2 : 1;
        text.append('\n');
      } else if (next != '\\') {
        text.append((char) next);
        cursor.position++;
      } else if (!atLineContinuation()) {
        text.appendCodePoint(escape());
      } else if (!skipLineContinuation()) {
        return unterminated(start, true);
      }
    }
    cursor.position++;
    return text.toString();
  }

  private @Nullable String unterminated(int start, boolean continued) {
    int quote = firstStringOverLines < 0 ? start : firstStringOverLines;
    errors.addLast(TokenErrors.unterminatedString(cursor.span(quote, quote + 1)), continued);
    return null;
  }

  private boolean atLineContinuation() {
    int ahead = 1;
    while (Cursor.isBlank(cursor.peek(ahead))) {
      ahead++;
    }
    return Cursor.isLineBreak(cursor.peek(ahead)) || cursor.peek(ahead) == Cursor.END;
  }

  /** Skips from one backslash to the next, and tells whether any input is left. */
  private boolean skipLineContinuation() {
    int backslash = cursor.position++;
    while (Cursor.isBlank(cursor.peek()) || Cursor.isLineBreak(cursor.peek())) {
      cursor.position++;
    }
    if (cursor.peek() == Cursor.END) {
      return false;
    }
    if (cursor.peek() == '\\') {
      cursor.position++;
    } else {
      errors.add(TokenErrors.unfinishedLineBreak(cursor.span(backslash, backslash + 1)));
    }
    return true;
  }

  /** The character's code point, or null after reporting an error. */
  @Nullable Integer character() {
    int start = cursor.position++;
    int next = cursor.peek();
    boolean empty = next == '\'' && cursor.peek(1) != '\'';
    if (next != Cursor.END && !Cursor.isLineBreak(next) && !empty) {
      int character = next == '\\' && !atLineContinuation() ? escape() : cursor.takeCodePoint();
      if (cursor.peek() == '\'') {
        cursor.position++;
        return character;
      }
    }
    int distance = cursor.distanceOnLine('\'', LONGEST_MISQUOTED_TEXT);
    if (distance < 0) {
      errors.add(TokenErrors.unterminatedCharacter(cursor.span(start, start + 1)));
    } else {
      cursor.position += distance + 1;
      errors.add(TokenErrors.notOneCharacter(cursor.spanFrom(start)));
    }
    return null;
  }

  private int escape() {
    int start = cursor.position++;
    if (Cursor.isDigit(cursor.peek())) {
      return code(start, cecil ? 8 : 10, 3);
    }
    int letter = cursor.takeCodePoint();
    int simple = ESCAPE_LETTERS.indexOf(letter);
    if (simple >= 0) {
      return ESCAPED.charAt(simple);
    }
    return switch (letter) {
      case 'd', 'D' -> code(start, 10, 3);
      case 'o', 'O' -> code(start, 8, 3);
      case 'x', 'X' -> code(start, 16, 2);
      default -> {
        errors.add(TokenErrors.unknownEscape(cursor.spanFrom(start)));
        yield letter;
      }
    };
  }

  private int code(int start, int radix, int mostDigits) {
    int code = 0;
    int digits = 0;
    for (; digits < mostDigits && Cursor.isDigit(cursor.peek(), radix); digits++) {
      code = code * radix + Character.digit(cursor.takeCodePoint(), radix);
    }
    if (digits == 0) {
      errors.add(TokenErrors.escapeWithoutDigits(cursor.spanFrom(start), radix));
    }
    return code;
  }

  static boolean isCurly(int character) {
    return CURLY_SINGLE.indexOf(character) >= 0 || CURLY_DOUBLE.indexOf(character) >= 0;
  }

  /** Reports the curly quote just read, and skips the text that it was meant to open. */
  void skipCurlyQuoted(int opening) {
    boolean isDouble = CURLY_DOUBLE.indexOf(opening) >= 0;
    char straight = isDouble ? '"' : '\'';
    String closings = isDouble ? CURLY_DOUBLE : CURLY_SINGLE;
    errors.add(TokenErrors.curlyQuote(cursor.spanFrom(cursor.position - 1), opening, straight));
    while (cursor.peek() != Cursor.END && !Cursor.isLineBreak(cursor.peek())) {
      int character = cursor.takeCodePoint();
      if (character == straight || closings.indexOf(character) >= 0) {
        return;
      }
    }
  }
}
