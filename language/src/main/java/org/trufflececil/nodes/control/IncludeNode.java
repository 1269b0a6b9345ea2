package org.trufflececil.nodes.control;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.program.code.Routine;

/** Runs the statements of an included file. */
public final class IncludeNode extends ExpressionNode {
  private final Interpreter interpreter;
  private final Routine file;
  @Child private IndirectCallNode call = IndirectCallNode.create();

  public IncludeNode(Interpreter interpreter, Routine file) {
    this.interpreter = interpreter;
    this.file = file;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    return call.call(interpreter.targetOf(file));
  }
}
