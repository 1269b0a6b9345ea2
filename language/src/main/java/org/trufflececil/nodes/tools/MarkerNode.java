package org.trufflececil.nodes.tools;

import com.oracle.truffle.api.frame.VirtualFrame;
import org.trufflececil.nodes.ExpressionNode;

/** Runs another node, and lets tools see a place and roles other than that node's own. */
public class MarkerNode extends ExpressionNode {
  @Child private ExpressionNode marked;

  public MarkerNode(ExpressionNode marked) {
    this.marked = marked;
  }

  @Override
  public final Object execute(VirtualFrame frame) {
    return marked.execute(frame);
  }
}
