package org.trufflececil.nodes;

import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.nodes.Node;

/**
 * A node that is given the arguments of a send and gives its result: a dispatch chain, a call, an
 * accessor or a primitive. The short forms spare the interpreter an array.
 */
@TypeSystemReference(Types.class)
public abstract class ActionNode extends Node {
  /** Runs with these arguments. The array may have more elements than the message has arguments. */
  public abstract Object call(Object[] arguments);

  public Object call1(Object first) {
    return call(new Object[] {first});
  }

  public Object call2(Object first, Object second) {
    return call(new Object[] {first, second});
  }

  public Object call3(Object first, Object second, Object third) {
    return call(new Object[] {first, second, third});
  }
}
