package org.trufflececil.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;

/** Makes an action callable, for callers that are not nodes or that call too many to hold them. */
public final class ActionRoot extends GuestRoot {
  private final String name;
  @Child private ActionNode action;

  public ActionRoot(Interpreter interpreter, String name, ActionNode action) {
    super(interpreter, null);
    this.name = name;
    this.action = action;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return action.call(frame.getArguments());
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public boolean isInternal() {
    return true;
  }

  @Override
  public String toString() {
    return name;
  }
}
