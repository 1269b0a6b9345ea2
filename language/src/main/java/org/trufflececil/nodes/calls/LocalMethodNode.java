package org.trufflececil.nodes.calls;

import com.oracle.truffle.api.CompilerDirectives;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.runtime.Closure;
import org.trufflececil.runtime.ClosureCode;

/**
 * Runs a Cecil method that is declared in a body. The send passes its closure after the arguments.
 */
public final class LocalMethodNode extends ActionNode {
  private final ClosureCode code;
  @Child private ActionNode invoke;

  public LocalMethodNode(ClosureCode code, ActionNode invoke) {
    this.code = code;
    this.invoke = invoke;
  }

  @Override
  public Object call(Object[] arguments) {
    for (int index = code.arity(); index < arguments.length; index++) {
      if (arguments[index] instanceof Closure closure && isOwn(closure.code())) {
        return invoke.call(ClauseNodes.prepend(closure, arguments, code.arity()));
      }
    }
    throw CompilerDirectives.shouldNotReachHere(
        "a send passes the closures of all local methods in sight");
  }

  /** Under the debugger a routine has a second code, which captures more. */
  private boolean isOwn(ClosureCode other) {
    return other == code || other.routine() == code.routine();
  }
}
