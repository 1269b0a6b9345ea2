package org.trufflececil.nodes.operators;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.sends.DispatchNode;
import org.trufflececil.nodes.sends.LibraryGuard;
import org.trufflececil.nodes.sends.Selector;

/** {@code not}. */
public final class NotNode extends ExpressionNode {
  private final LibraryGuard guard;
  @Child private ExpressionNode operand;
  @Child private DispatchNode dispatch;

  public NotNode(LibraryGuard guard, Selector selector, ExpressionNode operand) {
    this.guard = guard;
    this.operand = operand;
    this.dispatch = new DispatchNode(selector);
  }

  @Override
  public Object execute(VirtualFrame frame) {
    Object value = operand.execute(frame);
    return value instanceof Boolean truth && guard.holds()
        ? (Object) !truth
        : dispatch.call1(value);
  }
}
