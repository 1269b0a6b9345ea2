package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer that does not fit in a {@code long}. One that fits is always a {@code long}. */
@ExportLibrary(InteropLibrary.class)
public final class BigInt implements TruffleObject {
  private final BigInteger value;

  private BigInt(BigInteger value) {
    this.value = value;
  }

  /** Returns the guest integer of this value: a {@code Long} if it fits, or else a BigInt. */
  @TruffleBoundary
  public static Object of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? (Object) value.longValue() : new BigInt(value);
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

  @ExportMessage(name = "isNumber")
  @ExportMessage(name = "fitsInBigInteger")
  boolean isInteger() {
    return true;
  }

  @ExportMessage(name = "fitsInByte")
  @ExportMessage(name = "fitsInShort")
  @ExportMessage(name = "fitsInInt")
  @ExportMessage(name = "fitsInLong")
  boolean isSmall() {
    return false;
  }

  @ExportMessage
  @TruffleBoundary
  boolean fitsInFloat() {
    return isExactly(value.floatValue());
  }

  @ExportMessage
  @TruffleBoundary
  boolean fitsInDouble() {
    return isExactly(value.doubleValue());
  }

  private boolean isExactly(double rounded) {
    return Double.isFinite(rounded) && new BigDecimal(rounded).toBigInteger().equals(value);
  }

  @ExportMessage
  BigInteger asBigInteger() {
    return value;
  }

  @ExportMessage
  byte asByte() throws UnsupportedMessageException {
    throw UnsupportedMessageException.create();
  }

  @ExportMessage
  short asShort() throws UnsupportedMessageException {
    throw UnsupportedMessageException.create();
  }

  @ExportMessage
  int asInt() throws UnsupportedMessageException {
    throw UnsupportedMessageException.create();
  }

  @ExportMessage
  long asLong() throws UnsupportedMessageException {
    throw UnsupportedMessageException.create();
  }

  @ExportMessage
  @TruffleBoundary
  float asFloat() throws UnsupportedMessageException {
    if (!fitsInFloat()) {
      throw UnsupportedMessageException.create();
    }
    return value.floatValue();
  }

  @ExportMessage
  @TruffleBoundary
  double asDouble() throws UnsupportedMessageException {
    if (!fitsInDouble()) {
      throw UnsupportedMessageException.create();
    }
    return value.doubleValue();
  }

  @ExportMessage
  String toDisplayString(boolean allowSideEffects) {
    return toString();
  }
}
