package org.trufflececil.nodes.calls;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameDescriptor;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.Translator;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.Activation;

/**
 * A routine's body, copied into its call site and run in a frame of its own. The interpreter spares
 * a call; the compiler sees one tree, so that closures passed in vanish whatever its inlining
 * budget, and each copy specializes for its own site.
 */
public final class InPlaceNode extends ActionNode implements Activation {
  private final Routine routine;
  private final FrameDescriptor descriptor;
  @Child private ExpressionNode body;

  InPlaceNode(Routine routine, Translator.Translation translation) {
    this.routine = routine;
    this.descriptor = translation.descriptor();
    this.body = translation.body();
  }

  @Override
  public Object call(Object[] arguments) {
    return body.execute(Truffle.getRuntime().createVirtualFrame(arguments, descriptor));
  }

  @Override
  public Routine routine() {
    return routine;
  }
}
