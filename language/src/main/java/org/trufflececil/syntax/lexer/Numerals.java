package org.trufflececil.syntax.lexer;

import java.math.BigInteger;

/** Reads integers of any length. */
public final class Numerals {
  private static final int DIGITS_READ_AT_ONCE = 1000;

  private Numerals() {}

  /** Splits in halves, because BigInteger's own reading takes quadratic time. */
  public static BigInteger valueOf(String digits, int radix) {
    if (digits.length() <= DIGITS_READ_AT_ONCE) {
      return new BigInteger(digits, radix);
    }
    int middle = digits.length() / 2;
    BigInteger scale = BigInteger.valueOf(radix).pow(digits.length() - middle);
    return valueOf(digits.substring(0, middle), radix)
        .multiply(scale)
        .add(valueOf(digits.substring(middle), radix));
  }
}
