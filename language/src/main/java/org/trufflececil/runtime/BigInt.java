package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer that does not fit in a {@code long}. One that fits is always a {@code long}. */
public final class BigInt extends GuestObject {
  private final BigInteger value;

  /** The foreign number that it came in as, which its language gets back; null if it is our own. */
  final @Nullable Object origin;

  private BigInt(BigInteger value, @Nullable Object origin) {
    this.value = value;
    this.origin = origin;
  }

  /** For a foreign number that does not fit in a {@code long}. */
  public static BigInt imported(BigInteger value, Object origin) {
    return new BigInt(value, origin);
  }

  /** Returns the guest integer of this value: a {@code Long} if it fits, or else a BigInt. */
  @TruffleBoundary
  public static Object of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? (Object) value.longValue() : new BigInt(value, null);
  }

  /** Returns the value of a guest integer of either size. */
  @TruffleBoundary
  public static BigInteger valueOf(Object integer) {
    return integer instanceof BigInt big ? big.value : BigInteger.valueOf((long) integer);
  }

  public BigInteger value() {
    return value;
  }

  @Override
  @TruffleBoundary
  public boolean equals(@Nullable Object other) {
    return other instanceof BigInt big && value.equals(big.value);
  }

  @Override
  @TruffleBoundary
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  @TruffleBoundary
  public String toString() {
    return value.toString();
  }

  @Override
  Class<?> exports() {
    return Exports.BIG_INTEGER;
  }
}
