package org.trufflececil.runtime;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/** The object {@code void}. It has no state, so all contexts share it. */
@ExportLibrary(InteropLibrary.class)
public final class VoidValue implements TruffleObject {
  public static final VoidValue INSTANCE = new VoidValue();

  private VoidValue() {}

  @ExportMessage
  boolean isNull() {
    return true;
  }

  @ExportMessage
  String toDisplayString(boolean allowSideEffects) {
    return toString();
  }

  @Override
  public String toString() {
    return "void";
  }
}
