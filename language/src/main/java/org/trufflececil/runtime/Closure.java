package org.trufflececil.runtime;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

/**
 * A closure. It holds copies of the constants that it uses and the cells of the variables, and no
 * frame, so that it costs nothing once it is inlined.
 */
public final class Closure extends GuestObject {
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

  @Override
  Class<?> exports() {
    return Exports.CLOSURE;
  }

  @Override
  public String toString() {
    return "closure";
  }
}
