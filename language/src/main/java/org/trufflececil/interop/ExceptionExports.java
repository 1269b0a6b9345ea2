package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.strings.TruffleString;
import org.trufflececil.runtime.GuestObject;

/** An exception object can be thrown from outside, as {@code raise} would. */
@ExportLibrary(value = InteropLibrary.class, receiverType = GuestObject.class)
public final class ExceptionExports extends ObjectExports {
  private ExceptionExports() {}

  @ExportMessage(name = "isException")
  @ExportMessage(name = "hasExceptionMessage")
  static boolean canBeRaised(GuestObject exception) {
    return true;
  }

  @ExportMessage
  static ExceptionType getExceptionType(GuestObject exception) {
    return ExceptionType.RUNTIME_ERROR;
  }

  @ExportMessage
  @TruffleBoundary
  static Object getExceptionMessage(GuestObject exception) {
    Object message = Service.MESSAGE.entry().call(exception);
    return message instanceof TruffleString ? message : Display.of(message, false);
  }

  @ExportMessage
  @TruffleBoundary
  static RuntimeException throwException(GuestObject exception) throws UnsupportedMessageException {
    Service.RAISE.entry().call(exception);
    // The program has overridden raise with a method that returns.
    throw UnsupportedMessageException.create();
  }
}
