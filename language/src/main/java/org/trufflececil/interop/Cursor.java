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
  private final boolean givesPairs;
  private int next;

  private Cursor(Vector snapshot, boolean givesPairs) {
    this.snapshot = snapshot;
    this.givesPairs = givesPairs;
  }

  static Cursor overElements(Vector elements) {
    return new Cursor(elements, false);
  }

  /** The vector holds a key, its value, the next key, and so on. */
  static Cursor overPairs(Vector keysAndValues) {
    return new Cursor(keysAndValues, true);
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
    return givesPairs ? Vector.immutable(new Object[] {take(), take()}) : Foreign.unwrap(take());
  }

  private Object take() {
    return requireNonNull(snapshot.get(next++));
  }
}
