package org.trufflececil.nodes.sends;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.List;
import org.trufflececil.diagnostics.RunErrors;
import org.trufflececil.diagnostics.Span;
import org.trufflececil.nodes.ActionNode;
import org.trufflececil.nodes.Interpreter;
import org.trufflececil.nodes.calls.ClauseNodes;
import org.trufflececil.program.Method;
import org.trufflececil.program.code.Contract;
import org.trufflececil.program.code.Routine;
import org.trufflececil.runtime.DieselContext;
import org.trufflececil.runtime.ErrorKind;
import org.trufflececil.runtime.GuestError;

/** Checks a contract around a method. With contracts off, none of these is built. */
final class ContractNode extends ActionNode {
  private final Method method;
  private final Contract contract;
  private final int arity;
  private final BranchProfile broken = BranchProfile.create();
  @Children private final ActionNode[] preconditions;
  @Children private final ActionNode[] olds;
  @Children private final ActionNode[] postconditions;
  @Child private ActionNode body;

  ContractNode(Interpreter interpreter, Method method, Contract contract, ActionNode body) {
    this.method = method;
    this.contract = contract;
    this.arity = method.specializers().size();
    this.preconditions = clauses(interpreter, contract.preconditions());
    this.olds = clauses(interpreter, contract.olds());
    this.postconditions = clauses(interpreter, contract.postconditions());
    this.body = body;
  }

  private static ActionNode[] clauses(Interpreter interpreter, List<Routine> routines) {
    return routines.stream()
        .map(routine -> ClauseNodes.create(interpreter, routine))
        .toArray(ActionNode[]::new);
  }

  @Override
  @ExplodeLoop
  public Object call(Object[] arguments) {
    for (int index = 0; index < preconditions.length; index++) {
      check(preconditions[index].call(arguments), true, index);
    }
    Object[] afterwards = new Object[arity + 1 + olds.length];
    for (int position = 0; position < arity; position++) {
      afterwards[position] = arguments[position];
    }
    for (int index = 0; index < olds.length; index++) {
      afterwards[arity + 1 + index] = olds[index].call(arguments);
    }
    Object result = body.call(arguments);
    afterwards[arity] = result;
    for (int index = 0; index < postconditions.length; index++) {
      check(postconditions[index].call(afterwards), false, index);
    }
    return result;
  }

  private void check(Object outcome, boolean isPrecondition, int index) {
    if (!(outcome instanceof Boolean holds && holds)) {
      broken.enter();
      throw error(outcome, isPrecondition, index);
    }
  }

  @TruffleBoundary
  private GuestError error(Object outcome, boolean isPrecondition, int index) {
    Span clause =
        (isPrecondition ? contract.preconditions() : contract.postconditions()).get(index).span();
    String name = method.function().name();
    if (!(outcome instanceof Boolean)) {
      String className = DieselContext.get(this).layouts().classNameOf(outcome);
      return GuestError.of(
          ErrorKind.INVALID_ARGUMENT, RunErrors.contractNotBoolean(clause, className), this);
    }
    return isPrecondition
        ? GuestError.of(
            ErrorKind.PRECONDITION_FAILED, RunErrors.preconditionFailed(clause, name), this)
        : GuestError.of(
            ErrorKind.POSTCONDITION_FAILED,
            RunErrors.postconditionFailed(method.declaration().heading(), clause, name),
            this);
  }
}
