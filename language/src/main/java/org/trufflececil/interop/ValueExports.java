package org.trufflececil.interop;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.trufflececil.runtime.GuestObject;

/** What other languages see of every value of ours: its language, its class and its looks. */
@ExportLibrary(value = InteropLibrary.class, receiverType = GuestObject.class)
public class ValueExports {
  ValueExports() {}

  @ExportMessage(name = "hasLanguage")
  @ExportMessage(name = "hasMetaObject")
  static boolean isOurs(GuestObject value) {
    return true;
  }

  @ExportMessage
  static Class<? extends TruffleLanguage<?>> getLanguage(GuestObject value) {
    return Border.LANGUAGE;
  }

  @ExportMessage
  static Object getMetaObject(GuestObject value) {
    return Classes.metaObjectOf(value);
  }

  @ExportMessage
  static Object toDisplayString(GuestObject value, boolean allowSideEffects) {
    return Display.of(value, allowSideEffects);
  }
}
