package org.trufflececil.runtime;

import java.math.BigInteger;

/** Turns the values of the syntax tree into those of a running program. */
public final class LiteralValues {
  private LiteralValues() {}

  public static Object of(Object literal) {
    if (literal instanceof String text) {
      return Strings.of(text);
    } else if (literal instanceof Integer codePoint) {
      return Char.of(codePoint);
    }
    return literal instanceof BigInteger integer ? BigInt.of(integer) : literal;
  }
}
