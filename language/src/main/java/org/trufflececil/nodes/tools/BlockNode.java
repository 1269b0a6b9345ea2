package org.trufflececil.nodes.tools;

import org.trufflececil.nodes.ExpressionNode;

/**
 * The root of a closure that reads as a part of the method around it, like the body of a loop. Its
 * tag keeps its frame on the debugger's stack. Since it cannot be instrumented, the debugger counts
 * no call, and a step over goes through its lines.
 */
public final class BlockNode extends MarkerNode {
  public BlockNode(ExpressionNode body) {
    super(body);
  }

  @Override
  public boolean isInstrumentable() {
    return false;
  }
}
