package org.trufflececil.interop;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.trufflececil.runtime.Char;
import org.trufflececil.runtime.GuestObject;

/** A character is a string of one code point. */
@ExportLibrary(value = InteropLibrary.class, receiverType = GuestObject.class)
public final class CharExports extends ValueExports {
  private CharExports() {}

  @ExportMessage
  static boolean isString(GuestObject character) {
    return true;
  }

  @ExportMessage
  static String asString(GuestObject character) {
    return ((Char) character).toString();
  }
}
