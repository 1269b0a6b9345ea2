package org.trufflececil.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.runtime.Exhaustion;

/** A top-level statement. If the heap runs out in it, there may be no call to give as the place. */
public final class FileStatementNode extends ExpressionNode {
  @Child private ExpressionNode statement;

  public FileStatementNode(ExpressionNode statement) {
    this.statement = statement;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    try {
      return statement.execute(frame);
    } catch (OutOfMemoryError error) {
      CompilerDirectives.transferToInterpreter();
      throw Exhaustion.asGuestError(error, statement);
    }
  }
}
