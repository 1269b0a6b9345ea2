package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.source.SourceSection;
import org.trufflececil.diagnostics.ReportMember;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.runtime.GuestError;

/**
 * A raised exception. It has the class and the members of the exception object, and also {@code
 * message} and {@link ReportMember report}.
 */
@ExportLibrary(value = InteropLibrary.class, receiverType = GuestError.class)
public final class ErrorExports {
  /** JavaScript expects a string under this name, where an object would have a function. */
  private static final String MESSAGE = "message";

  private ErrorExports() {}

  private static Object objectOf(GuestError error) {
    return error.exception(Border.get().context());
  }

  private static InteropLibrary interop() {
    return InteropLibrary.getUncached();
  }

  @ExportMessage(name = "hasLanguage")
  @ExportMessage(name = "hasMetaObject")
  @ExportMessage(name = "hasMembers")
  static boolean isOurs(GuestError error) {
    return true;
  }

  @ExportMessage
  static Class<? extends TruffleLanguage<?>> getLanguage(GuestError error) {
    return Border.LANGUAGE;
  }

  @ExportMessage
  static Object getMetaObject(GuestError error) {
    return Classes.metaObjectOf(objectOf(error));
  }

  @ExportMessage
  @TruffleBoundary
  static Object toDisplayString(GuestError error, boolean allowSideEffects) {
    return allowSideEffects ? error.getMessage() : Display.of(objectOf(error), false);
  }

  @ExportMessage
  static boolean hasSourceLocation(GuestError error) {
    return error.place() != null;
  }

  @ExportMessage
  @TruffleBoundary
  static SourceSection getSourceLocation(GuestError error) throws UnsupportedMessageException {
    Span place = error.place();
    if (place == null) {
      throw UnsupportedMessageException.create();
    }
    return place.section();
  }

  @ExportMessage
  @TruffleBoundary
  static Object getMembers(GuestError error, boolean includeInternal)
      throws UnsupportedMessageException {
    return interop().getMembers(objectOf(error), includeInternal);
  }

  @ExportMessage
  @TruffleBoundary
  static boolean isMemberReadable(GuestError error, String name) {
    return name.equals(MESSAGE) || interop().isMemberReadable(objectOf(error), name);
  }

  @ExportMessage
  @TruffleBoundary
  static boolean hasMemberReadSideEffects(GuestError error, String name) {
    return name.equals(MESSAGE) || interop().hasMemberReadSideEffects(objectOf(error), name);
  }

  @ExportMessage
  @TruffleBoundary
  static Object readMember(GuestError error, String name)
      throws UnsupportedMessageException, UnknownIdentifierException {
    return name.equals(MESSAGE)
        ? Service.MESSAGE.entry().call(objectOf(error))
        : interop().readMember(objectOf(error), name);
  }

  @ExportMessage
  @TruffleBoundary
  static boolean isMemberInvocable(GuestError error, String name) {
    return name.equals(ReportMember.NAME) || interop().isMemberInvocable(objectOf(error), name);
  }

  @ExportMessage
  @TruffleBoundary
  static Object invokeMember(GuestError error, String name, Object[] arguments)
      throws UnsupportedMessageException,
          UnknownIdentifierException,
          ArityException,
          UnsupportedTypeException {
    return name.equals(ReportMember.NAME)
        ? error.report(ReportMember.wantsColour(name, arguments))
        : interop().invokeMember(objectOf(error), name, arguments);
  }
}
