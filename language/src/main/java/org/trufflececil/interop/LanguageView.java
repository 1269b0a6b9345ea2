package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import org.trufflececil.runtime.Foreign;
import org.trufflececil.runtime.GuestError;

/**
 * Any value as tools show it in a program of ours: {@code 1} is an {@code int}, and text is quoted.
 */
@ExportLibrary(value = InteropLibrary.class, delegateTo = "value")
public final class LanguageView implements TruffleObject {
  final Object value;
  private final Class<? extends TruffleLanguage<?>> language;

  public LanguageView(Object value, Class<? extends TruffleLanguage<?>> language) {
    this.value = value;
    this.language = language;
  }

  @ExportMessage
  boolean hasLanguage() {
    return true;
  }

  @ExportMessage
  Class<? extends TruffleLanguage<?>> getLanguage() {
    return language;
  }

  @ExportMessage
  @TruffleBoundary
  boolean hasMetaObject() {
    return !(ImportNode.uncached(value) instanceof Foreign)
        || InteropLibrary.getUncached().hasMetaObject(value);
  }

  @ExportMessage
  @TruffleBoundary
  Object getMetaObject() throws UnsupportedMessageException {
    Object own = ImportNode.uncached(value);
    return own instanceof Foreign
        ? InteropLibrary.getUncached().getMetaObject(value)
        : Classes.metaObjectOf(own);
  }

  @ExportMessage
  @TruffleBoundary
  Object toDisplayString(boolean allowSideEffects) {
    return value instanceof GuestError
        ? InteropLibrary.getUncached().toDisplayString(value, allowSideEffects)
        : Display.of(ImportNode.uncached(value), allowSideEffects);
  }
}
