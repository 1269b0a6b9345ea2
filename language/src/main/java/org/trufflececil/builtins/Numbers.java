package org.trufflececil.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigDecimal;
import org.trufflececil.runtime.BigInt;

/** Tests and conversions that span the four representations of a number. */
final class Numbers {
  private static final long LARGEST_EXACT = 1L << 53;

  private Numbers() {}

  static boolean isInteger(Object value) {
    return value instanceof Long || value instanceof BigInt;
  }

  static boolean isFloat(Object value) {
    return value instanceof Double || value instanceof Float;
  }

  static boolean isNumber(Object value) {
    return isInteger(value) || isFloat(value);
  }

  /** Whether this is a number that {@link #toDouble} does not round. */
  static boolean fitsDouble(Object value) {
    return value instanceof Long n ? n >= -LARGEST_EXACT && n <= LARGEST_EXACT : isFloat(value);
  }

  static boolean isWithin(Object value, long least, long greatest) {
    return value instanceof Long n && n >= least && n <= greatest;
  }

  static double toDouble(Object number) {
    if (number instanceof Double wide) {
      return wide;
    } else if (number instanceof Long integer) {
      return (double) integer;
    } else if (number instanceof Float narrow) {
      return narrow;
    }
    return bigToDouble((BigInt) number);
  }

  @TruffleBoundary
  private static double bigToDouble(BigInt big) {
    return big.value().doubleValue();
  }

  static boolean isFinite(Object number) {
    return isInteger(number) || Double.isFinite(toDouble(number));
  }

  /** The exact value of a finite number. */
  @TruffleBoundary
  static BigDecimal toDecimal(Object number) {
    return isInteger(number)
        ? new BigDecimal(BigInt.valueOf(number))
        : new BigDecimal(toDouble(number));
  }
}
