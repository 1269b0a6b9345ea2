package org.trufflececil.nodes.calls;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.nodes.DirectCallNode;
import org.jspecify.annotations.Nullable;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.RoutineRoot;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.Closure;

/**
 * Runs one routine from one site. It starts as a direct call, and turns into a copy of the
 * routine's body if {@link InPlacePolicy} says so.
 */
public final class InvokeNode extends ActionNode {
  /** A site that runs only once or twice is not worth a copy of its callee. */
  private static final int CALLS_BEFORE_COPY = 2;

  private final Interpreter interpreter;
  private final Routine routine;
  @Child private @Nullable DirectCallNode call;
  private int calls;

  public InvokeNode(Interpreter interpreter, Routine routine) {
    this.interpreter = interpreter;
    this.routine = routine;
  }

  @Override
  public Object call(Object[] arguments) {
    if (call == null || (CompilerDirectives.inInterpreter() && calls <= CALLS_BEFORE_COPY)) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      return settle(arguments);
    }
    return call.call(arguments);
  }

  private Object settle(Object[] arguments) {
    boolean passesClosure = passesClosure(arguments);
    // Closures cannot wait: a shared callee would mix up those of all its callers.
    boolean decidesNow =
        passesClosure || routine.kind() == Routine.Kind.CLOSURE || calls == CALLS_BEFORE_COPY;
    calls = decidesNow ? CALLS_BEFORE_COPY + 1 : calls + 1;
    if (decidesNow
        && interpreter.context().settings().inlines()
        && InPlacePolicy.allows(this, routine, passesClosure)) {
      return replace(new InPlaceNode(routine, interpreter.translator().translate(routine)))
          .call(arguments);
    }
    if (call == null) {
      call = insert(DirectCallNode.create(interpreter.targetOf(routine)));
      // A copy for each level of a recursion would give the compiler the same work many times.
      if (passesClosure && !isRecursion() && call.isCallTargetCloningAllowed()) {
        call.cloneCallTarget();
      }
    }
    return call.call(arguments);
  }

  private boolean isRecursion() {
    return getRootNode() instanceof RoutineRoot root && root.routine() == routine;
  }

  private boolean passesClosure(Object[] arguments) {
    int first = routine.nesting() == null ? 0 : 1;
    for (int index = first; index < first + routine.parameters().size(); index++) {
      if (arguments[index] instanceof Closure) {
        return true;
      }
    }
    return false;
  }
}
