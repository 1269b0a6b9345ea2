package org.trufflececil.nodes.closures;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.sends.SendNode;
import org.trufflececil.runtime.Closure;
import org.trufflececil.runtime.ClosureCode;

/** A closure constructor. */
public final class MakeClosureNode extends ExpressionNode {
  private static final Object[] NO_CAPTURES = {};

  private final ClosureCode code;
  @Children private final ExpressionNode[] captures;

  public MakeClosureNode(ClosureCode code, ExpressionNode[] captures) {
    this.code = code;
    this.captures = captures;
  }

  @Override
  public Closure execute(VirtualFrame frame) {
    return new Closure(
        code, captures.length == 0 ? NO_CAPTURES : SendNode.evaluate(frame, captures));
  }
}
