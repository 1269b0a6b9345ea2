package org.trufflececil.nodes.primitives;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.UnsupportedSpecializationException;

/** A built-in of three arguments. */
public abstract class TernaryPrimitive extends PrimitiveNode {
  public abstract Object execute(Object first, Object second, Object third);

  @Override
  public final int arity() {
    return 3;
  }

  @Override
  public final Object call(Object[] arguments) {
    return call3(arguments[0], arguments[1], arguments[2]);
  }

  @Override
  public final Object call3(Object first, Object second, Object third) {
    try {
      return execute(first, second, third);
    } catch (UnsupportedSpecializationException unsupported) {
      CompilerDirectives.transferToInterpreter();
      throw refuse(first, second, third);
    }
  }
}
