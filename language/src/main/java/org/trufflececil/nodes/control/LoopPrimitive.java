package org.trufflececil.nodes.control;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RepeatingNode;
import org.trufflececil.nodes.closures.CallClosureNode;
import org.trufflececil.nodes.primitives.UnaryPrimitive;

/** The primitive behind {@code loop}: invokes a closure until something leaves it. */
public final class LoopPrimitive extends UnaryPrimitive {
  public static final String NAME = "loop";

  private final FrameDescriptor descriptor = new FrameDescriptor();
  @Child private LoopNode loop = Truffle.getRuntime().createLoopNode(new Repeating());

  @Override
  public Object execute(Object closure) {
    return loop.execute(
        Truffle.getRuntime().createVirtualFrame(new Object[] {closure}, descriptor));
  }

  private static final class Repeating extends Node implements RepeatingNode {
    @Child private CallClosureNode body = CallClosureNode.create();

    @Override
    public boolean executeRepeating(VirtualFrame frame) {
      body.call(frame.getArguments()[0]);
      return true;
    }
  }
}
