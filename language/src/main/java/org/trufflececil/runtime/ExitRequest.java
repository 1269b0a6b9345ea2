package org.trufflececil.runtime;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.io.Serial;

/** Ends the program with a status. Guest code can neither catch it nor clean up after it. */
@ExportLibrary(InteropLibrary.class)
public final class ExitRequest extends AbstractTruffleException {
  @Serial private static final long serialVersionUID = 1;

  private final int status;

  public ExitRequest(int status) {
    this.status = status;
  }

  @ExportMessage
  ExceptionType getExceptionType() {
    return ExceptionType.EXIT;
  }

  @ExportMessage
  int getExceptionExitStatus() {
    return status;
  }
}
