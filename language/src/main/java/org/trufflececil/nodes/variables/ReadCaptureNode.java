package org.trufflececil.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.runtime.Closure;

/** Reads what the running closure has captured: the value of a constant, or a variable's cell. */
public final class ReadCaptureNode extends ExpressionNode {
  private final int index;

  public ReadCaptureNode(int index) {
    this.index = index;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return ((Closure) frame.getArguments()[0]).capture(index);
  }
}
