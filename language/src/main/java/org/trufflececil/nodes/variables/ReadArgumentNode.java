package org.trufflececil.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.TypesGen;

/** Reads a formal. Formals are constants, so they stay in the argument array. */
public final class ReadArgumentNode extends ExpressionNode {
  private final int index;

  public ReadArgumentNode(int index) {
    this.index = index;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return frame.getArguments()[index];
  }

  @Override
  public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
    return TypesGen.expectLong(execute(frame));
  }

  @Override
  public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
    return TypesGen.expectDouble(execute(frame));
  }
}
