package org.trufflececil.interop;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Exclusive;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.trufflececil.runtime.GuestObject;

/** A table has hash entries. As a collection, it iterates over its values. */
@ExportLibrary(value = InteropLibrary.class, receiverType = GuestObject.class)
public final class TableExports extends CollectionExports {
  private TableExports() {}

  @ExportMessage
  static boolean hasHashEntries(GuestObject table) {
    return !Inspection.avoids(table) && !Inspection.pages(table);
  }

  @ExportMessage
  static long getHashSize(GuestObject table, @Exclusive @Cached EnterNode length) {
    return length.lengthOf(table);
  }

  @ExportMessage
  static Object getHashEntriesIterator(GuestObject table) {
    return new EntryCursor(table);
  }

  @ExportMessage
  static boolean isHashEntryReadable(
      GuestObject table, Object key, @Shared("includes") @Cached EnterNode includes) {
    return includes.call(Service.INCLUDES_KEY, table, key) instanceof Boolean found && found;
  }

  @ExportMessage
  static Object readHashValue(
      GuestObject table,
      Object key,
      @Shared("includes") @Cached EnterNode includes,
      @Exclusive @Cached EnterNode fetch)
      throws UnknownKeyException {
    if (!isHashEntryReadable(table, key, includes)) {
      throw UnknownKeyException.create(key);
    }
    return fetch.call(Service.FETCH, table, key);
  }

  @ExportMessage(name = "isHashEntryModifiable")
  @ExportMessage(name = "isHashEntryRemovable")
  static boolean canChange(
      GuestObject table, Object key, @Shared("includes") @Cached EnterNode includes) {
    return isMutable(table) && isHashEntryReadable(table, key, includes);
  }

  @ExportMessage
  static boolean isHashEntryInsertable(
      GuestObject table, Object key, @Shared("includes") @Cached EnterNode includes) {
    return isMutable(table) && !isHashEntryReadable(table, key, includes);
  }

  @ExportMessage
  static void writeHashEntry(
      GuestObject table, Object key, Object value, @Exclusive @Cached EnterNode store)
      throws UnsupportedMessageException {
    if (!isMutable(table)) {
      throw UnsupportedMessageException.create();
    }
    store.call(Service.STORE, table, key, value);
  }

  @ExportMessage
  static void removeHashEntry(
      GuestObject table,
      Object key,
      @Shared("includes") @Cached EnterNode includes,
      @Exclusive @Cached EnterNode remove)
      throws UnsupportedMessageException, UnknownKeyException {
    if (!isMutable(table)) {
      throw UnsupportedMessageException.create();
    } else if (!isHashEntryReadable(table, key, includes)) {
      throw UnknownKeyException.create(key);
    }
    remove.call(Service.REMOVE_KEY, table, key);
  }

  private static boolean isMutable(GuestObject table) {
    return Border.get().isA(table, "m_table", 2);
  }
}
