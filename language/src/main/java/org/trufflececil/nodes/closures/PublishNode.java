package org.trufflececil.nodes.closures;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.runtime.Cell;

/** Makes a closure available to the sends that will run a local default, condition or contract. */
public final class PublishNode extends ExpressionNode {
  private final Cell latest;
  @Child private ExpressionNode closure;

  public PublishNode(Cell latest, ExpressionNode closure) {
    this.latest = latest;
    this.closure = closure;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object value = closure.execute(frame);
    latest.setObject(value);
    return value;
  }
}
