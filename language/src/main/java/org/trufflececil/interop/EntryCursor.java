package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.StopIterationException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trufflececil.runtime.GuestObject;
import org.trufflececil.runtime.Vector;

/**
 * An iterator over a table's entries. A debugger wants only the first few of a large table, so the
 * rest are copied when they are reached. The table may change meanwhile: no key comes twice.
 */
@ExportLibrary(InteropLibrary.class)
final class EntryCursor implements TruffleObject {
  private static final int FIRST_PAGE = 1000;

  /** The table, while it may have entries beyond those in hand. */
  private @Nullable GuestObject unfinished;

  /** A key, its value, the next key, and so on. */
  private Vector page;

  private int next;

  @TruffleBoundary
  EntryCursor(GuestObject table) {
    page = (Vector) Service.LEADING_ENTRIES.entry().call(table, FIRST_PAGE);
    unfinished = page.length() == 2 * FIRST_PAGE ? table : null;
  }

  @ExportMessage
  boolean isIterator() {
    return true;
  }

  @ExportMessage
  boolean hasIteratorNextElement() {
    if (next == page.length() && unfinished != null) {
      turnPage(unfinished);
    }
    return next < page.length();
  }

  @ExportMessage
  Object getIteratorNextElement() throws StopIterationException {
    if (!hasIteratorNextElement()) {
      throw StopIterationException.create();
    }
    next += 2;
    return Vector.immutable(new Object[] {page.get(next - 2), page.get(next - 1)});
  }

  @TruffleBoundary
  private void turnPage(GuestObject table) {
    Set<@Nullable Object> given = new HashSet<>();
    for (int index = 0; index < page.length(); index += 2) {
      given.add(page.get(index));
    }
    Vector all = (Vector) Service.LEADING_ENTRIES.entry().call(table, Integer.MAX_VALUE);
    List<@Nullable Object> rest = new ArrayList<>();
    for (int index = 0; index < all.length(); index += 2) {
      if (!given.contains(all.get(index))) {
        rest.add(all.get(index));
        rest.add(all.get(index + 1));
      }
    }
    page = Vector.immutable(rest.toArray());
    next = 0;
    unfinished = null;
  }
}
