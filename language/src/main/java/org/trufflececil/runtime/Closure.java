package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/**
 * A closure. It holds copies of the constants that it uses and the cells of the variables, and no
 * frame, so that it costs nothing once it is inlined.
 */
@ExportLibrary(InteropLibrary.class)
public final class Closure implements TruffleObject {
  private final ClosureCode code;

  @CompilationFinal(dimensions = 1)
  private final Object[] captures;

  public Closure(ClosureCode code, Object[] captures) {
    this.code = code;
    this.captures = captures;
  }

  public ClosureCode code() {
    return code;
  }

  public Object capture(int index) {
    return captures[index];
  }

  @ExportMessage
  String toDisplayString(boolean allowSideEffects) {
    return toString();
  }

  @Override
  public String toString() {
    return "closure";
  }
}
