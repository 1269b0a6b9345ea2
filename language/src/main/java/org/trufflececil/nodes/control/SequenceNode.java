package org.trufflececil.nodes.control;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.trufflececil.nodes.ExpressionNode;

/** Statements; the last gives the value. */
public final class SequenceNode extends ExpressionNode {
  @Children private final ExpressionNode[] statements;
  @Child private ExpressionNode last;

  @CompilationFinal(dimensions = 1)
  private final int[] ownSlots;

  public SequenceNode(ExpressionNode[] statements, ExpressionNode last, int[] ownSlots) {
    this.statements = statements;
    this.last = last;
    this.ownSlots = ownSlots;
  }

  @Override
  @ExplodeLoop
  public Object execute(VirtualFrame frame) {
    for (ExpressionNode statement : statements) {
      statement.execute(frame);
    }
    Object value = last.execute(frame);
    // A dead value left in a slot would have to be allocated where the paths of a loop meet.
    for (int slot : ownSlots) {
      frame.clear(slot);
    }
    return value;
  }
}
