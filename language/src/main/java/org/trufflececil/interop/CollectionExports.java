package org.trufflececil.interop;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Exclusive;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.trufflececil.runtime.GuestObject;
import org.trufflececil.runtime.Vector;

/** A collection iterates over the elements that it had when the iterator was made. */
@ExportLibrary(value = InteropLibrary.class, receiverType = GuestObject.class)
public class CollectionExports extends ObjectExports {
  CollectionExports() {}

  @ExportMessage
  static boolean hasIterator(GuestObject collection) {
    return true;
  }

  @ExportMessage
  static Object getIterator(GuestObject collection, @Exclusive @Cached EnterNode enter) {
    return new Cursor((Vector) enter.call(Service.ELEMENTS, collection));
  }
}
