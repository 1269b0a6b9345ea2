package org.trufflececil.nodes.objects;

import org.trufflececil.nodes.ActionNode;

/** What all setters share. */
abstract class SetterNode extends ActionNode {
  @Override
  public final Object call(Object[] arguments) {
    return call2(arguments[0], arguments[1]);
  }

  @Override
  public abstract Object call2(Object owner, Object value);
}
