package org.trufflececil.nodes.primitives;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.UnsupportedSpecializationException;

/** A built-in of two arguments. */
public abstract class BinaryPrimitive extends PrimitiveNode {
  public abstract Object execute(Object first, Object second);

  @Override
  public final int arity() {
    return 2;
  }

  @Override
  public final Object call(Object[] arguments) {
    return call2(arguments[0], arguments[1]);
  }

  @Override
  public final Object call2(Object first, Object second) {
    try {
      return execute(first, second);
    } catch (UnsupportedSpecializationException unsupported) {
      CompilerDirectives.transferToInterpreter();
      throw refuse(first, second);
    }
  }
}
