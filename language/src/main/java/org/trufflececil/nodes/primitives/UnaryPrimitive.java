package org.trufflececil.nodes.primitives;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.UnsupportedSpecializationException;

/** A built-in of one argument. */
public abstract class UnaryPrimitive extends PrimitiveNode {
  public abstract Object execute(Object argument);

  @Override
  public final int arity() {
    return 1;
  }

  @Override
  public final Object call(Object[] arguments) {
    return call1(arguments[0]);
  }

  @Override
  public final Object call1(Object first) {
    try {
      return execute(first);
    } catch (UnsupportedSpecializationException unsupported) {
      CompilerDirectives.transferToInterpreter();
      throw refuse(first);
    }
  }
}
