package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.LibraryErrors;
import org.trufflececil.diagnostics.LibraryErrors.Access;
import org.trufflececil.diagnostics.LibraryErrors.Requirement;

/** Makes the errors of the library's primitives, out of the way of compiled code. */
public final class Failures {
  private static final int BITS_SHOWN = 200;

  private Failures() {}

  @TruffleBoundary
  public static GuestError divisionByZero(Node place) {
    return error(ErrorKind.DIVISION_BY_ZERO, LibraryErrors.divisionByZero(), place);
  }

  @TruffleBoundary
  public static GuestError badIndex(Object index, Object length, Node place) {
    String message = LibraryErrors.indexOutOfBounds(show(index), show(length));
    return error(ErrorKind.INDEX_OUT_OF_BOUNDS, message, place);
  }

  @TruffleBoundary
  public static GuestError badRange(Object start, Object stop, Object length, Node place) {
    String message = LibraryErrors.rangeOutOfBounds(show(start), show(stop), show(length));
    return error(ErrorKind.INDEX_OUT_OF_BOUNDS, message, place);
  }

  @TruffleBoundary
  public static GuestError unsetElement(long index, Node place) {
    return error(ErrorKind.UNINITIALIZED_FIELD, LibraryErrors.unsetElement(index), place);
  }

  @TruffleBoundary
  public static GuestError negativeLength(Object length, Node place) {
    return error(ErrorKind.NEGATIVE_LENGTH, LibraryErrors.negativeLength(show(length)), place);
  }

  /** For an integer that is negative, or else beyond the limit. */
  @TruffleBoundary
  public static GuestError badVectorLength(Object length, Node place) {
    return BigInt.valueOf(length).signum() < 0
        ? negativeLength(length, place)
        : error(ErrorKind.LIMIT_EXCEEDED, LibraryErrors.vectorTooLong(show(length)), place);
  }

  @TruffleBoundary
  public static GuestError stringTooLong(Node place) {
    return error(ErrorKind.LIMIT_EXCEEDED, LibraryErrors.stringTooLong(), place);
  }

  @TruffleBoundary
  public static GuestError integerTooLarge(Node place) {
    return error(ErrorKind.LIMIT_EXCEEDED, LibraryErrors.integerTooLarge(), place);
  }

  @TruffleBoundary
  public static GuestError invalid(Requirement requirement, Object actual, Node place) {
    String message = LibraryErrors.invalidArgument(requirement, show(actual));
    return error(ErrorKind.INVALID_ARGUMENT, message, place);
  }

  @TruffleBoundary
  public static GuestError inputOutput(
      Access access, String stream, Exception cause, @Nullable Node place) {
    return error(ErrorKind.IO_ERROR, LibraryErrors.inputOutput(access, stream, cause), place);
  }

  private static GuestError error(ErrorKind kind, String message, @Nullable Node place) {
    return GuestError.of(kind, message, place);
  }

  private static String show(Object value) {
    if (value instanceof BigInt big && big.value().bitLength() > BITS_SHOWN) {
      return LibraryErrors.hugeInteger(big.value().signum() < 0, big.value().bitLength());
    }
    return value.toString();
  }
}
