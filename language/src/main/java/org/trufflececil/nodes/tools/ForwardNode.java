package org.trufflececil.nodes.tools;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.program.code.Routine;

/**
 * The body of a root that was translated for a lower tool mode. New calls go on to the routine's
 * present target. The old body stays in the tree, so that tools reach the calls still running it.
 */
public final class ForwardNode extends ExpressionNode {
  private final Routine routine;

  @SuppressWarnings("unused")
  @Child
  private ExpressionNode retired;

  @Child private @Nullable DirectCallNode call;

  public ForwardNode(Routine routine, ExpressionNode retired) {
    this.routine = routine;
    this.retired = retired;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    if (call == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      call = insert(DirectCallNode.create(Interpreter.of(this).targetOf(routine)));
    }
    return call.call(frame.getArguments());
  }
}
