package org.trufflececil.nodes.primitives;

/** A built-in of no arguments. */
public abstract class NullaryPrimitive extends PrimitiveNode {
  public abstract Object execute();

  @Override
  public final int arity() {
    return 0;
  }

  @Override
  public final Object call(Object[] arguments) {
    return execute();
  }
}
