package org.trufflececil.nodes.control;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.sends.DispatchNode;
import org.trufflececil.nodes.sends.Selector;

/**
 * The send that an inlined control structure stands for. Its closures get their nodes only if it is
 * ever needed, since capturing a variable moves that variable into a cell.
 */
public final class RealSendNode extends Node {
  private final Selector selector;
  private final Supplier<ExpressionNode[]> closureNodes;
  @Children private ExpressionNode @Nullable [] closures;
  @Child private @Nullable DispatchNode dispatch;

  public RealSendNode(Selector selector, Supplier<ExpressionNode[]> closureNodes) {
    this.selector = selector;
    this.closureNodes = closureNodes;
  }

  /** Sends the message with some values that have been computed already, and then the closures. */
  Object send(VirtualFrame frame, Object... values) {
    return send(arguments(frame, values));
  }

  Object send(Object[] arguments) {
    return requireNonNull(dispatch).call(arguments);
  }

  @ExplodeLoop
  Object[] arguments(VirtualFrame frame, Object... values) {
    if (closures == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      dispatch = insert(new DispatchNode(selector));
      closures = insert(closureNodes.get());
    }
    Object[] arguments = new Object[selector.arity()];
    int leading = arguments.length - closures.length;
    for (int index = 0; index < arguments.length; index++) {
      arguments[index] = index < leading ? values[index] : closures[index - leading].execute(frame);
    }
    return arguments;
  }

  Interpreter interpreter() {
    return selector.interpreter();
  }
}
