package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.trufflececil.runtime.BigInt;
import org.trufflececil.runtime.GuestObject;

/** An integer that does not fit in a {@code long}. */
@ExportLibrary(value = InteropLibrary.class, receiverType = GuestObject.class)
public final class BigIntExports extends ValueExports {
  private BigIntExports() {}

  @ExportMessage(name = "isNumber")
  @ExportMessage(name = "fitsInBigInteger")
  static boolean isInteger(GuestObject number) {
    return true;
  }

  @ExportMessage(name = "fitsInByte")
  @ExportMessage(name = "fitsInShort")
  @ExportMessage(name = "fitsInInt")
  @ExportMessage(name = "fitsInLong")
  static boolean isSmall(GuestObject number) {
    return false;
  }

  @ExportMessage
  @TruffleBoundary
  static boolean fitsInFloat(GuestObject number) {
    return isExactly(number, asBigInteger(number).floatValue());
  }

  @ExportMessage
  @TruffleBoundary
  static boolean fitsInDouble(GuestObject number) {
    return isExactly(number, asBigInteger(number).doubleValue());
  }

  private static boolean isExactly(GuestObject number, double rounded) {
    return Double.isFinite(rounded)
        && new BigDecimal(rounded).toBigInteger().equals(asBigInteger(number));
  }

  @ExportMessage
  static BigInteger asBigInteger(GuestObject number) {
    return ((BigInt) number).value();
  }

  @ExportMessage
  static byte asByte(GuestObject number) throws UnsupportedMessageException {
    throw UnsupportedMessageException.create();
  }

  @ExportMessage
  static short asShort(GuestObject number) throws UnsupportedMessageException {
    throw UnsupportedMessageException.create();
  }

  @ExportMessage
  static int asInt(GuestObject number) throws UnsupportedMessageException {
    throw UnsupportedMessageException.create();
  }

  @ExportMessage
  static long asLong(GuestObject number) throws UnsupportedMessageException {
    throw UnsupportedMessageException.create();
  }

  @ExportMessage
  @TruffleBoundary
  static float asFloat(GuestObject number) throws UnsupportedMessageException {
    if (!fitsInFloat(number)) {
      throw UnsupportedMessageException.create();
    }
    return asBigInteger(number).floatValue();
  }

  @ExportMessage
  @TruffleBoundary
  static double asDouble(GuestObject number) throws UnsupportedMessageException {
    if (!fitsInDouble(number)) {
      throw UnsupportedMessageException.create();
    }
    return asBigInteger(number).doubleValue();
  }
}
