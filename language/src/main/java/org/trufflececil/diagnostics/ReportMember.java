package org.trufflececil.diagnostics;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnknownIdentifierException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/**
 * The member {@code report(colour)}, through which a launcher or an embedder gets the finished text
 * of an error. The one instance is the list of an error's member names.
 */
@ExportLibrary(InteropLibrary.class)
public final class ReportMember implements TruffleObject {
  public static final String NAME = "report";
  public static final ReportMember NAMES = new ReportMember();

  private ReportMember() {}

  /** Checks that an invocation is of this member, and gives its argument. */
  @TruffleBoundary
  public static boolean wantsColour(String member, Object[] arguments)
      throws UnknownIdentifierException, ArityException, UnsupportedTypeException {
    if (!NAME.equals(member)) {
      throw UnknownIdentifierException.create(member);
    }
    if (arguments.length != 1) {
      throw ArityException.create(1, 1, arguments.length);
    }
    if (arguments[0] instanceof Boolean colour) {
      return colour;
    }
    throw UnsupportedTypeException.create(arguments, "report takes a boolean");
  }

  @ExportMessage
  boolean hasArrayElements() {
    return true;
  }

  @ExportMessage
  long getArraySize() {
    return 1;
  }

  @ExportMessage
  boolean isArrayElementReadable(long index) {
    return index == 0;
  }

  @ExportMessage
  Object readArrayElement(long index) throws InvalidArrayIndexException {
    if (index != 0) {
      throw InvalidArrayIndexException.create(index);
    }
    return NAME;
  }
}
