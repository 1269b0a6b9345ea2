package org.trufflececil.interop;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.StopIterationException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.Vector;

/** An iterator over a snapshot, since a collection itself can only be walked by {@code do}. */
@ExportLibrary(InteropLibrary.class)
final class Cursor implements TruffleObject {
  private final Vector snapshot;
  private int next;

  Cursor(Vector snapshot) {
    this.snapshot = snapshot;
  }

  @ExportMessage
  boolean isIterator() {
    return true;
  }

  @ExportMessage
  boolean hasIteratorNextElement() {
    return next < snapshot.length();
  }

  @ExportMessage
  Object getIteratorNextElement() throws StopIterationException {
    if (!hasIteratorNextElement()) {
      throw StopIterationException.create();
    }
    return Foreign.unwrap(requireNonNull(snapshot.get(next++)));
  }
}
