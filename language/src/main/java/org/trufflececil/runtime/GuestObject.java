package org.trufflececil.runtime;

import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.DynamicDispatchLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/**
 * A value of ours that is no Java primitive. {@link Exports} says what other languages see of it.
 */
@ExportLibrary(DynamicDispatchLibrary.class)
public abstract class GuestObject implements TruffleObject {
  abstract Class<?> exports();

  @ExportMessage
  final Class<?> dispatch() {
    return exports();
  }
}
