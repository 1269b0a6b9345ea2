package org.trufflececil.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.runtime.Global;
import org.trufflececil.runtime.VoidValue;

/** Runs the initializer of a global {@code let}. */
public final class InitializeGlobalNode extends ExpressionNode {
  private final Global global;
  @Child private ExpressionNode value;

  public InitializeGlobalNode(Global global, ExpressionNode value) {
    this.global = global;
    this.value = value;
  }

  @Override
  public Object execute(VirtualFrame frame) {
    global.initialize(value.execute(frame));
    return VoidValue.INSTANCE;
  }
}
