package org.trufflececil.interop;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Exclusive;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.jspecify.annotations.Nullable;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestObject;
import org.trufflececil.runtime.Vector;

/** A vector has array elements, which are reached without a send. */
@ExportLibrary(value = InteropLibrary.class, receiverType = GuestObject.class)
public final class VectorExports extends ObjectExports {
  private VectorExports() {}

  @ExportMessage
  static boolean hasArrayElements(GuestObject vector) {
    return true;
  }

  @ExportMessage
  static long getArraySize(GuestObject vector) {
    return Pages.arraySize(vector, ((Vector) vector).length());
  }

  @ExportMessage
  static boolean isArrayElementReadable(GuestObject vector, long index) {
    return elementAt(vector, index) != null;
  }

  @ExportMessage
  static Object readArrayElement(GuestObject vector, long index) throws InvalidArrayIndexException {
    Object element = elementAt(vector, index);
    if (element == null) {
      throw InvalidArrayIndexException.create(index);
    }
    return Foreign.unwrap(element);
  }

  @ExportMessage
  static boolean isArrayElementModifiable(GuestObject vector, long index) {
    return ((Vector) vector).isMutable() && isWithin(vector, index);
  }

  @ExportMessage
  static boolean isArrayElementInsertable(GuestObject vector, long index) {
    return false;
  }

  @ExportMessage
  static void writeArrayElement(
      GuestObject vector, long index, Object value, @Exclusive @Cached EnterNode enter)
      throws UnsupportedMessageException, InvalidArrayIndexException {
    if (!((Vector) vector).isMutable()) {
      throw UnsupportedMessageException.create();
    } else if (!isWithin(vector, index)) {
      throw InvalidArrayIndexException.create(index);
    }
    enter.call(Service.STORE, vector, index, value);
  }

  private static boolean isWithin(GuestObject vector, long index) {
    return index >= 0 && index < ((Vector) vector).length();
  }

  private static @Nullable Object elementAt(GuestObject vector, long index) {
    return isWithin(vector, index) ? ((Vector) vector).get((int) index) : null;
  }
}
