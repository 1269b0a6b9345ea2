package org.trufflececil.nodes.closures;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.trufflececil.diagnostics.Limits;
import org.trufflececil.diagnostics.RunErrors;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.sends.DispatchNode;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;

/** Sends {@code eval} on behalf of a built-in. One node serves one number of arguments. */
public final class CallClosureNode extends Node {
  @Child private @Nullable DispatchNode dispatch;

  @NeverDefault
  public static CallClosureNode create() {
    return new CallClosureNode();
  }

  public Object call(Object closure) {
    return dispatch(1).call1(closure);
  }

  public Object call(Object closure, Object argument) {
    return dispatch(2).call2(closure, argument);
  }

  public Object call(Object closure, Object left, Object right) {
    return dispatch(3).call3(closure, left, right);
  }

  private DispatchNode dispatch(int arity) {
    if (dispatch == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      refuseEndlessNesting();
      Interpreter interpreter = Interpreter.of(this);
      dispatch =
          insert(
              new DispatchNode(
                  interpreter.selector(interpreter.context().program().library(), "eval", arity)));
    }
    return dispatch;
  }

  /** A primitive that is bound to {@code eval} and sends it recurs with no call to count. */
  private void refuseEndlessNesting() {
    int depth = 0;
    for (Node node = this; node != null; node = node.getParent()) {
      if (node instanceof CallClosureNode && ++depth > Limits.NESTING) {
        throw GuestError.of(ErrorKind.STACK_OVERFLOW, RunErrors.stackOverflow(), this);
      }
    }
  }
}
