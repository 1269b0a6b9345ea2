package org.trufflececil.interop;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import org.trufflececil.runtime.Foreign;

/** What {@code try} makes of an exception that is not one of ours. */
public final class ForeignExceptions {
  private ForeignExceptions() {}

  /** The object that handlers get. An exit or an interrupt is not for them, and is thrown on. */
  @TruffleBoundary
  public static Object admit(AbstractTruffleException thrown) {
    ExceptionType type;
    try {
      type = InteropLibrary.getUncached().getExceptionType(thrown);
    } catch (UnsupportedMessageException contractBroken) {
      throw CompilerDirectives.shouldNotReachHere(contractBroken);
    }
    if (type == ExceptionType.EXIT || type == ExceptionType.INTERRUPT) {
      throw thrown;
    }
    return new Foreign(thrown, Foreign.Sort.EXCEPTION);
  }
}
