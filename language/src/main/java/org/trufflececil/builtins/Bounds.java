package org.trufflececil.builtins;

import org.trufflececil.diagnostics.Limits;
import org.trufflececil.runtime.BigInt;

/** Guards on indices, ranges and lengths. What is not an integer is neither good nor bad. */
final class Bounds {
  private Bounds() {}

  static boolean isIndex(long index, long length) {
    return index >= 0 && index < length;
  }

  static boolean isBadIndex(Object index, long length) {
    return index instanceof Long small ? !isIndex(small, length) : index instanceof BigInt;
  }

  static boolean isRange(long start, long stop, long length) {
    return start >= 0 && start <= stop && stop <= length;
  }

  static boolean isBadRange(Object start, Object stop, long length) {
    return (start instanceof Long from && stop instanceof Long to)
        ? !isRange(from, to, length)
        : Numbers.isInteger(start) && Numbers.isInteger(stop);
  }

  static boolean isLength(long length) {
    return length >= 0 && length <= Limits.VECTOR_LENGTH;
  }

  static boolean isBadLength(Object length) {
    return length instanceof Long small ? !isLength(small) : length instanceof BigInt;
  }
}
