package org.trufflececil.interop;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Exclusive;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.trufflececil.runtime.GuestObject;

/** An indexed collection has array elements. An {@code array} also grows and shrinks. */
@ExportLibrary(value = InteropLibrary.class, receiverType = GuestObject.class)
public final class IndexedExports extends ObjectExports {
  private IndexedExports() {}

  @ExportMessage
  static boolean hasArrayElements(GuestObject indexed) {
    return !Inspection.avoids(indexed);
  }

  @ExportMessage
  static long getArraySize(GuestObject indexed, @Shared("length") @Cached EnterNode length)
      throws UnsupportedMessageException {
    if (!hasArrayElements(indexed)) {
      throw UnsupportedMessageException.create();
    }
    return Pages.arraySize(indexed, length.lengthOf(indexed));
  }

  @ExportMessage
  static boolean isArrayElementReadable(
      GuestObject indexed, long index, @Shared("length") @Cached EnterNode length) {
    return index >= 0 && index < length.lengthOf(indexed);
  }

  @ExportMessage
  static Object readArrayElement(
      GuestObject indexed,
      long index,
      @Shared("length") @Cached EnterNode length,
      @Exclusive @Cached EnterNode fetch)
      throws InvalidArrayIndexException {
    if (!isArrayElementReadable(indexed, index, length)) {
      throw InvalidArrayIndexException.create(index);
    }
    return fetch.call(Service.FETCH, indexed, index);
  }

  @ExportMessage
  static boolean isArrayElementModifiable(
      GuestObject indexed, long index, @Shared("length") @Cached EnterNode length) {
    return isMutable(indexed) && isArrayElementReadable(indexed, index, length);
  }

  @ExportMessage
  static boolean isArrayElementInsertable(
      GuestObject indexed, long index, @Shared("length") @Cached EnterNode length) {
    return index == length.lengthOf(indexed) && isArray(indexed);
  }

  @ExportMessage
  static void writeArrayElement(
      GuestObject indexed,
      long index,
      Object value,
      @Shared("length") @Cached EnterNode length,
      @Exclusive @Cached EnterNode write)
      throws UnsupportedMessageException, InvalidArrayIndexException {
    if (!isMutable(indexed)) {
      throw UnsupportedMessageException.create();
    } else if (isArrayElementReadable(indexed, index, length)) {
      write.call(Service.STORE, indexed, index, value);
    } else if (isArrayElementInsertable(indexed, index, length)) {
      write.call(Service.ADD, indexed, value);
    } else {
      throw InvalidArrayIndexException.create(index);
    }
  }

  @ExportMessage
  static boolean isArrayElementRemovable(
      GuestObject indexed, long index, @Shared("length") @Cached EnterNode length) {
    return isArray(indexed) && isArrayElementReadable(indexed, index, length);
  }

  @ExportMessage
  static void removeArrayElement(
      GuestObject indexed,
      long index,
      @Shared("length") @Cached EnterNode length,
      @Exclusive @Cached EnterNode remove)
      throws UnsupportedMessageException, InvalidArrayIndexException {
    if (!isArray(indexed)) {
      throw UnsupportedMessageException.create();
    } else if (!isArrayElementReadable(indexed, index, length)) {
      throw InvalidArrayIndexException.create(index);
    }
    remove.call(Service.REMOVE_AT, indexed, index);
  }

  private static boolean isMutable(GuestObject indexed) {
    return Border.get().isA(indexed, "m_indexed", 1);
  }

  private static boolean isArray(GuestObject indexed) {
    return Border.get().isA(indexed, "array", 1);
  }
}
