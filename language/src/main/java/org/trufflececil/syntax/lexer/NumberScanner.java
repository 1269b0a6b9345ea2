package org.trufflececil.syntax.lexer;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Diagnostic;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.diagnostics.TokenErrors;

/** Reads integer and float literals. */
final class NumberScanner {
  private static final int LARGEST_RADIX = 16;
  private static final int DIGITS_THAT_FIT_A_LONG = 15;

  private final Cursor cursor;
  private final boolean cecil;
  private final ErrorLog errors;

  NumberScanner(Cursor cursor, boolean cecil, ErrorLog errors) {
    this.cursor = cursor;
    this.cecil = cecil;
    this.errors = errors;
  }

  /** A Long, BigInteger, Float or Double, or null after reporting an error. */
  @Nullable Object number() {
    int start = cursor.position;
    skipDigits();
    if (cursor.peek() == '_' && Cursor.isDigit(cursor.peek(1), LARGEST_RADIX)) {
      return withRadix(start);
    }
    boolean hasFraction = skipFraction();
    boolean isFloat = skipExponent() || hasFraction;
    String text = cursor.textFrom(start);
    boolean isDouble = isFloat && (cursor.peek() == 'd' || cursor.peek() == 'D');
    if (isDouble) {
      cursor.position++;
    }
    if (Cursor.isLetter(cursor.peek()) || Cursor.isDigit(cursor.peek())) {
      skipLettersAndDigits();
      return fail(TokenErrors.malformedNumber(cursor.spanFrom(start)));
    }
    return isFloat ? floating(text.replace('^', 'e'), isDouble, start) : integer(text, 10, start);
  }

  private boolean skipFraction() {
    if (cursor.peek() != '.' || !Cursor.isDigit(cursor.peek(1))) {
      return false;
    }
    cursor.position++;
    skipDigits();
    return true;
  }

  private boolean skipExponent() {
    int marker = cursor.peek();
    int length = cursor.peek(1) == '+' || cursor.peek(1) == '-' ? 2 : 1;
    if (!(marker == 'e' || marker == 'E' || (cecil && marker == '^'))
        || !Cursor.isDigit(cursor.peek(length))) {
      return false;
    }
    cursor.position += length;
    skipDigits();
    return true;
  }

  private @Nullable Object withRadix(int start) {
    int radix = cursor.position - start > 2 ? 0 : Integer.parseInt(cursor.textFrom(start));
    int first = ++cursor.position;
    skipLettersAndDigits();
    if (radix < 2
        || radix > LARGEST_RADIX
        || (cursor.peek() == '_' && Cursor.isDigit(cursor.peek(1)))) {
      while (cursor.peek() == '_' || Cursor.isDigit(cursor.peek())) {
        cursor.position++;
      }
      return fail(TokenErrors.badRadix(cursor.spanFrom(start)));
    }
    String digits = cursor.textFrom(first);
    for (int i = 0; i < digits.length(); i++) {
      if (!Cursor.isDigit(digits.charAt(i), radix)) {
        return fail(TokenErrors.badDigit(cursor.span(first + i, first + i + 1), radix));
      }
    }
    return integer(digits, radix, start);
  }

  private @Nullable Object integer(String digits, int radix, int start) {
    if (digits.length() <= DIGITS_THAT_FIT_A_LONG) {
      return Long.parseLong(digits, radix);
    }
    if (digits.length() > Limits.LITERAL_DIGITS) {
      return fail(TokenErrors.tooManyDigits(cursor.spanFrom(start)));
    }
    BigInteger value = Numerals.valueOf(digits, radix);
    return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
  }

  private @Nullable Object floating(String text, boolean isDouble, int start) {
    double wide = Double.parseDouble(text);
    if (Double.isInfinite(wide)) {
      return fail(TokenErrors.doubleFloatTooLarge(cursor.spanFrom(start)));
    }
    if (isDouble) {
      return wide;
    }
    float narrow = Float.parseFloat(text);
    if (Float.isInfinite(narrow)) {
      return fail(TokenErrors.singleFloatTooLarge(cursor.spanFrom(start)));
    }
    return narrow;
  }

  private void skipDigits() {
    while (Cursor.isDigit(cursor.peek())) {
      cursor.position++;
    }
  }

  private void skipLettersAndDigits() {
    while (Cursor.isLetter(cursor.peek()) || Cursor.isDigit(cursor.peek())) {
      cursor.position++;
    }
  }

  private @Nullable Object fail(Diagnostic error) {
    errors.add(error);
    return null;
  }
}
