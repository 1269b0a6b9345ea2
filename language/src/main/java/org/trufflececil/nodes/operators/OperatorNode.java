package org.trufflececil.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.NonIdempotent;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ExpressionNode;
import org.trufflececil.nodes.sends.DispatchNode;
import org.trufflececil.nodes.sends.LibraryGuard;
import org.trufflececil.nodes.sends.Selector;

/** A binary operator. Subclasses add the cases that they can do themselves. */
@NodeChild("left")
@NodeChild("right")
public abstract class OperatorNode extends ExpressionNode {
  /** The real send, and whether it reaches the library for each kind of operand. */
  public record Operation(
      Selector selector, LibraryGuard onLongs, LibraryGuard onDoubles, LibraryGuard onBooleans) {}

  private final Operation operation;
  @Child private @Nullable DispatchNode dispatch;

  OperatorNode(Operation operation) {
    this.operation = operation;
  }

  @NonIdempotent
  final boolean onLongs() {
    return operation.onLongs().holds();
  }

  @NonIdempotent
  final boolean onDoubles() {
    return operation.onDoubles().holds();
  }

  @NonIdempotent
  final boolean onBooleans() {
    return operation.onBooleans().holds();
  }

  final Object send(Object left, Object right) {
    if (dispatch == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      dispatch = insert(new DispatchNode(operation.selector()));
    }
    return dispatch.call2(left, right);
  }
}
