package org.trufflececil.nodes.calls;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.Cell;

/** Builds the nodes that run a field's default, a predicate's condition or a contract's clause. */
public final class ClauseNodes {
  private ClauseNodes() {}

  public static ActionNode create(Interpreter interpreter, Routine clause) {
    ActionNode invoke = new InvokeNode(interpreter, clause);
    return clause.nesting() == null
        ? invoke
        : new Local(
            interpreter.context().storage().closureOf(clause), clause.parameters().size(), invoke);
  }

  @ExplodeLoop
  static Object[] prepend(Object closure, Object[] arguments, int arity) {
    Object[] all = new Object[arity + 1];
    all[0] = closure;
    for (int position = 0; position < arity; position++) {
      all[position + 1] = arguments[position];
    }
    return all;
  }

  /** A clause that is declared in a body runs as the closure that was last published for it. */
  private static final class Local extends ActionNode {
    private final Cell closure;
    private final int arity;
    @Child private ActionNode invoke;

    Local(Cell closure, int arity, ActionNode invoke) {
      this.closure = closure;
      this.arity = arity;
      this.invoke = invoke;
    }

    @Override
    public Object call(Object[] arguments) {
      return invoke.call(prepend(requireNonNull(closure.getObject()), arguments, arity));
    }
  }
}
